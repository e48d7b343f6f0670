// Llena maletas con prendas y bolsas anidadas, las pesa, cuenta lo frágil y escribe su inventario en una línea.

$$MALETAS: numero = 45000;
$$COSAS: texto[] = ["camisa", "libro", "taza", "botas", "cámara", "bufanda", "perfume", "mapa"];
$$ENVASES: texto[] = ["bolsa", "caja", "neceser"];
$semilla: numero = 747;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion empacar($nombre: texto, $nivel: numero): Objeto {
    $bulto: Objeto = { nombre: $nombre, gramos: 20 + azar(80), dentro: [] };
    $cuantos: numero = 2 + azar(4);
    para ($i: numero = 0; $i < $cuantos; $i++) {
        si ($nivel < 3 && azar(3) == 0) {
            $bulto.dentro.agregar(empacar($$ENVASES[azar(3)], $nivel + 1));
        } siNo {
            $cosa: Objeto = { nombre: $$COSAS[azar(8)], gramos: 50 + azar(900) };
            si (azar(5) == 0) $cosa.fragil = verdadero;
            $bulto.dentro.agregar($cosa);
        }
    }
    devolver $bulto;
}

funcion pesar($bulto: Objeto): numero {
    $total: numero = $bulto.gramos;
    si ($bulto.dentro != nulo)
        para ($i: numero = 0; $i < $bulto.dentro.longitud; $i++) $total += pesar($bulto.dentro[$i]);
    devolver $total;
}

funcion fragiles($bulto: Objeto): numero {
    si ($bulto.fragil != nulo) devolver 1;
    $total: numero = 0;
    si ($bulto.dentro != nulo)
        para ($i: numero = 0; $i < $bulto.dentro.longitud; $i++) $total += fragiles($bulto.dentro[$i]);
    devolver $total;
}

funcion describir($bulto: Objeto): texto {
    $linea: texto = $bulto.nombre;
    si ($bulto.fragil != nulo) $linea += "!";
    si ($bulto.dentro == nulo) devolver $linea;
    $linea += "(";
    para ($i: numero = 0; $i < $bulto.dentro.longitud; $i++) {
        si ($i > 0) $linea += ", ";
        $linea += describir($bulto.dentro[$i]);
    }
    devolver $linea + ")";
}

$pasadas: numero = 0;
para ($n: numero = 1; $n <= $$MALETAS; $n++) {
    $maleta: Objeto = empacar("maleta", 0);
    $gramos: numero = pesar($maleta);
    si ($gramos > 10000) $pasadas++;
    imprimir("{{$n}}: {{$gramos}} g, {{fragiles($maleta)}} frágiles,", describir($maleta));
}
imprimir($pasadas, "maletas pasan de diez kilos");
