// Un disco con carpetas dentro de carpetas: guarda archivos, borra carpetas enteras y mide por recursión lo que ocupa.
$$DIAS: numero = 365;
$$OPERACIONES: numero = 1000;

clase Carpeta {
    nombre: numero;
    ocupado: numero = 0;
    primeraHija: Carpeta;
    hermana: Carpeta;

    constructor($nombre: numero) {
        este.nombre = $nombre;
    }

    abrir($nombre: numero): Carpeta {
        $hija: Carpeta = este.primeraHija;
        mientras ($hija != nulo && $hija.nombre != $nombre) $hija = $hija.hermana;
        si ($hija == nulo) {
            $hija = nuevo Carpeta($nombre);
            $hija.hermana = este.primeraHija;
            este.primeraHija = $hija;
        }
        devolver $hija;
    }

    vaciar(): vacio {
        este.primeraHija = nulo;
        este.ocupado = 0;
    }

    tamaño(): numero {
        $total: numero = este.ocupado;
        para ($hija: Carpeta = este.primeraHija; $hija != nulo; $hija = $hija.hermana) $total += $hija.tamaño();
        devolver $total;
    }

    contar(): numero {
        $total: numero = 1;
        para ($hija: Carpeta = este.primeraHija; $hija != nulo; $hija = $hija.hermana) $total += $hija.contar();
        devolver $total;
    }
}

$semilla: numero = 1969;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

$raiz: Carpeta = nuevo Carpeta(0);
para ($dia = 1; $dia <= $$DIAS; $dia++) {
    para ($i = 0; $i < $$OPERACIONES; $i++) {
        $carpeta: Carpeta = $raiz;
        $niveles: numero = 2 + azar(6);
        para ($n = 0; $n < $niveles; $n++) $carpeta = $carpeta.abrir(azar(6));
        si (azar(40) == 0) $carpeta.vaciar();
        siNo $carpeta.ocupado += 1 + azar(500);
    }
    imprimir("Día {{$dia}}:", $raiz.tamaño(), "kB en", $raiz.contar(), "carpetas");
}
