// Guarda las farmacias en un árbol que parte el plano por x y por y alternadamente, y busca la más cercana a cada vecino.
$$BARRIOS: numero = 31;
$$FARMACIAS: numero = 3000;
$$VECINOS: numero = 5000;
$$LADO: numero = 20000;

$semilla: numero = 1415;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

clase Farmacia {
    lugar: numero[];
    clientes: numero = 0;
    antes: Farmacia;
    despues: Farmacia;

    constructor($x: numero, $y: numero) { este.lugar = [$x, $y]; }

    cuadrado($punto: numero[]): numero {
        devolver (este.lugar[0] - $punto[0]) ** 2 + (este.lugar[1] - $punto[1]) ** 2;
    }
}

funcion insertar($raiz: Farmacia, $nueva: Farmacia, $eje: numero): Farmacia {
    si ($raiz == nulo) devolver $nueva;
    si ($nueva.lugar[$eje] < $raiz.lugar[$eje]) $raiz.antes = insertar($raiz.antes, $nueva, 1 - $eje);
    siNo $raiz.despues = insertar($raiz.despues, $nueva, 1 - $eje);
    devolver $raiz;
}

funcion cercana($nodo: Farmacia, $casa: numero[], $eje: numero, $mejor: Farmacia): Farmacia {
    si ($nodo == nulo) devolver $mejor;
    si ($nodo.cuadrado($casa) < $mejor.cuadrado($casa)) $mejor = $nodo;
    $margen: numero = $casa[$eje] - $nodo.lugar[$eje];
    $propio: Farmacia = $nodo.despues;
    $opuesto: Farmacia = $nodo.antes;
    si ($margen < 0) {
        $propio = $nodo.antes;
        $opuesto = $nodo.despues;
    }
    $mejor = cercana($propio, $casa, 1 - $eje, $mejor);
    si ($margen * $margen < $mejor.cuadrado($casa)) $mejor = cercana($opuesto, $casa, 1 - $eje, $mejor);
    devolver $mejor;
}

funcion sinClientes($nodo: Farmacia): numero {
    si ($nodo == nulo) devolver 0;
    $cuenta: numero = sinClientes($nodo.antes) + sinClientes($nodo.despues);
    si ($nodo.clientes == 0) $cuenta++;
    devolver $cuenta;
}

para ($barrio = 1; $barrio <= $$BARRIOS; $barrio++) {
    $raiz: Farmacia = nulo;
    para ($i = 0; $i < $$FARMACIAS; $i++) $raiz = insertar($raiz, nuevo Farmacia(azar($$LADO), azar($$LADO)), 0);
    $metros: numero = 0;
    para ($i = 0; $i < $$VECINOS; $i++) {
        $casa: numero[] = [azar($$LADO), azar($$LADO)];
        $elegida: Farmacia = cercana($raiz, $casa, 0, $raiz);
        $elegida.clientes++;
        $metros += Mate.raiz($elegida.cuadrado($casa));
    }
    imprimir("Barrio {{$barrio}}: {{$metros - $metros % 1}} metros andados, {{sinClientes($raiz)}} farmacias sin clientes");
}
