// Drops cycles of several shapes, among others that are still in use, and reads those afterwards.

clase Nodo {
    nombre: texto;
    siguiente: Nodo;
    vecinos: Nodo[];
    grupo: Grupo;
    extra: Objeto;

    constructor($nombre: texto) { este.nombre = $nombre; }

    // It makes cells while its own is open.
    rodear($cuantos: numero): vacio {
        para ($i: numero = 0; $i < $cuantos; $i++) { este.vecinos.agregar(nuevo Nodo("v")); }
    }
}

clase Grupo {
    miembros: Nodo[][];
}

funcion anillo($largo: numero, $nombre: texto): Nodo {
    $primero: Nodo = nuevo Nodo($nombre);
    $ultimo: Nodo = $primero;
    para ($i: numero = 1; $i < $largo; $i++) {
        $ultimo.siguiente = nuevo Nodo($nombre + $i);
        $ultimo = $ultimo.siguiente;
    }
    $ultimo.siguiente = $primero;
    devolver $primero;
}

// Its array is too long for a slab.
funcion estrella($puntas: numero): Nodo {
    $centro: Nodo = nuevo Nodo("centro");
    para ($i: numero = 0; $i < $puntas; $i++) {
        $punta: Nodo = nuevo Nodo("punta");
        $punta.siguiente = $centro;
        $centro.vecinos.agregar($punta);
    }
    devolver $centro;
}

// It is called while the value of another call is in hand.
funcion pareja($relleno: numero): Nodo {
    $a: Nodo = nuevo Nodo("a");
    para ($i: numero = 0; $i < $relleno; $i++) {
        $b: Nodo = nuevo Nodo("b" + $i);
        $b.siguiente = $a;
        $a.siguiente = $b;
    }
    devolver $a;
}

funcion letras($primero: Nodo): numero {
    $total: numero = $primero.nombre.longitud;
    para ($p: Nodo = $primero.siguiente; $p != $primero; $p = $p.siguiente) { $total += $p.nombre.longitud; }
    devolver $total;
}

$guardados: Nodo[] = [];
$compartidos: Nodo[] = [];
$caja: Objeto = nulo;
$total: numero = 0;
para ($vuelta: numero = 0; $vuelta < 6000; $vuelta++) {
    $uno: Nodo = anillo(1 + $vuelta % 90, "n" + $vuelta);
    $otro: Nodo = estrella(50);
    $otro.rodear(20);
    $grupo: Grupo = nuevo Grupo();
    $grupo.miembros = [[$uno, $otro], $otro.vecinos];
    $uno.grupo = $grupo;
    $dos: Nodo[] = [pareja(20), pareja(20)];
    $total += letras($uno) + letras($dos[0]) + letras($dos[1]);
    si ($vuelta % 1000 == 7) { $guardados.agregar($uno); }
    si ($vuelta == 11) { $compartidos = $otro.vecinos; }
    si ($vuelta == 13) { $caja = { dentro: [$uno] }; }
    si ($vuelta == 17) { $guardados[0].extra = $uno; }
}
para ($i: numero = 0; $i < $guardados.longitud; $i++) {
    $total += letras($guardados[$i]) + $guardados[$i].grupo.miembros[1][3].siguiente.vecinos.longitud;
}
imprimir($total, $compartidos[49].siguiente.nombre, letras($caja.dentro[0]), letras($guardados[0].extra));
