// La transformada discreta de Fourier encuentra qué tono suena en cada grabación con ruido.
$$MUESTRAS: numero = 1000;
$$GRABACIONES: numero = 40;
$$PI: numero = 3.141592653589793;

$semilla: numero = 71;
$senos: numero[] = [];
$cosenos: numero[] = [];

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

// Por su serie de Taylor.
funcion seno($x: numero): numero {
    $termino: numero = $x;
    $suma: numero = $x;
    para ($k = 2; $k < 50; $k += 2) {
        $termino *= -$x * $x / ($k * ($k + 1));
        $suma += $termino;
    }
    devolver $suma;
}

funcion grabar($tono: numero, $volumen: numero): numero[] {
    $señal: numero[] = [];
    para ($t = 0; $t < $$MUESTRAS; $t++) $señal.agregar($volumen * $senos[$tono * $t % $$MUESTRAS] + azar(201) - 100);
    devolver $señal;
}

funcion potencias($señal: numero[]): numero[] {
    $n: numero = $señal.longitud;
    $resultado: numero[] = [];
    para ($k = 0; $k < $n / 2; $k++) {
        $real: numero = 0;
        $imaginaria: numero = 0;
        para ($t = 0; $t < $n; $t++) {
            $angulo: numero = $k * $t % $n;
            $real += $señal[$t] * $cosenos[$angulo];
            $imaginaria -= $señal[$t] * $senos[$angulo];
        }
        $resultado.agregar(($real * $real + $imaginaria * $imaginaria) / ($n * $n));
    }
    devolver $resultado;
}

para ($i = 0; $i < $$MUESTRAS; $i++) {
    $x: numero = 2 * $$PI * $i / $$MUESTRAS;
    $senos.agregar(seno($x));
    $cosenos.agregar(seno($$PI / 2 - $x));
}

para ($g = 1; $g <= $$GRABACIONES; $g++) {
    $tono: numero = 1 + azar($$MUESTRAS / 2 - 1);
    $espectro: numero[] = potencias(grabar($tono, 5 + $g));
    $pico: numero = 0;
    para ($k = 1; $k < $espectro.longitud; $k++) si ($espectro[$k] > $espectro[$pico]) $pico = $k;
    $potencia: numero = $espectro[$pico] - $espectro[$pico] % 1;
    imprimir("Grabación {{$g}}: sonaba el tono {{$tono}} y se oye el {{$pico}}, con potencia {{$potencia}}");
}
