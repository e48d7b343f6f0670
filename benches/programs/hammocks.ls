// Cuelga una hamaca de nudos y muelles, la deja caer paso a paso y anota cuánto se hunde y cuánto se estira.

$$FILAS: numero = 8;
$$COLUMNAS: numero = 24;
$$PASOS: numero = 28000;
$$DT: numero = 0.002;

clase Nudo {
    x: numero;
    z: numero;
    alto: numero = 0;
    vx: numero = 0;
    vz: numero = 0;
    vAlto: numero = 0;
    fijo: booleano;

    constructor($x: numero, $z: numero, $fijo: booleano) {
        este.x = $x;
        este.z = $z;
        este.fijo = $fijo;
    }

    empujar($x: numero, $z: numero, $alto: numero): vacio {
        este.vx += $x;
        este.vz += $z;
        este.vAlto += $alto;
    }

    avanzar(): vacio {
        si (este.fijo) devolver;
        este.vx *= 0.9995;
        este.vz *= 0.9995;
        este.vAlto = este.vAlto * 0.9995 - 9.8 * $$DT;
        este.x += este.vx * $$DT;
        este.z += este.vz * $$DT;
        este.alto += este.vAlto * $$DT;
    }
}

clase Muelle {
    #a: Nudo;
    #b: Nudo;
    largo: numero = 0.1;

    constructor($a: Nudo, $b: Nudo) {
        este.#a = $a;
        este.#b = $b;
    }

    tirar(): vacio {
        $dx: numero = este.#b.x - este.#a.x;
        $dz: numero = este.#b.z - este.#a.z;
        $dAlto: numero = este.#b.alto - este.#a.alto;
        este.largo = Mate.raiz($dx * $dx + $dz * $dz + $dAlto * $dAlto);
        $tiron: numero = 9000 * $$DT * (este.largo - 0.1) / este.largo;
        este.#a.empujar($tiron * $dx, $tiron * $dz, $tiron * $dAlto);
        este.#b.empujar(-$tiron * $dx, -$tiron * $dz, -$tiron * $dAlto);
    }
}

funcion micras($metros: numero): numero {
    $m: numero = $metros * 1000000;
    devolver $m - $m % 1;
}

$nudos: Nudo[] = [];
$muelles: Muelle[] = [];
para ($f: numero = 0; $f < $$FILAS; $f++) {
    para ($c: numero = 0; $c < $$COLUMNAS; $c++) {
        $atado: booleano = ($c == 0 || $c == $$COLUMNAS - 1) && ($f == 0 || $f == $$FILAS - 1);
        $nudo: Nudo = nuevo Nudo($c / 10, $f / 10, $atado);
        si ($c > 0) $muelles.agregar(nuevo Muelle($nudos[$nudos.longitud - 1], $nudo));
        si ($f > 0) $muelles.agregar(nuevo Muelle($nudos[$nudos.longitud - $$COLUMNAS], $nudo));
        $nudos.agregar($nudo);
    }
}

para ($paso: numero = 1; $paso <= $$PASOS; $paso++) {
    para ($i: numero = 0; $i < $muelles.longitud; $i++) $muelles[$i].tirar();
    para ($i: numero = 0; $i < $nudos.longitud; $i++) $nudos[$i].avanzar();
    si ($paso % 250 == 0) {
        $fondo: numero = 0;
        $mayor: numero = 0;
        para ($i: numero = 0; $i < $nudos.longitud; $i++)
            si ($nudos[$i].alto < $fondo) $fondo = $nudos[$i].alto;
        para ($i: numero = 0; $i < $muelles.longitud; $i++)
            si ($muelles[$i].largo > $mayor) $mayor = $muelles[$i].largo;
        imprimir("Paso {{$paso}}: se hunde", micras(-$fondo), "micras y el muelle más largo mide", micras($mayor));
    }
}
