// Halla por bisección la tasa interna de retorno de muchos proyectos y cuenta los que rinden más que el banco.
$$CARTERAS: numero = 10;
$$PROYECTOS: numero = 4000;
$$BANCO: numero = 0.06;

$semilla: numero = 1936;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion valorActual($flujos: numero[], $tasa: numero): numero {
    $valor: numero = 0;
    $factor: numero = 1;
    para ($año = 0; $año < $flujos.longitud; $año++) {
        $valor += $flujos[$año] / $factor;
        $factor *= 1 + $tasa;
    }
    devolver $valor;
}

funcion tasaInterna($flujos: numero[]): numero {
    $baja: numero = -0.5;
    $alta: numero = 1;
    mientras ($alta - $baja > 0.000000001) {
        $media: numero = ($baja + $alta) / 2;
        si (valorActual($flujos, $media) > 0) $baja = $media;
        siNo $alta = $media;
    }
    devolver ($baja + $alta) / 2;
}

funcion puntosBasicos($tasa: numero): numero {
    $puntos: numero = $tasa * 10000;
    devolver $puntos - $puntos % 1;
}

para ($cartera = 1; $cartera <= $$CARTERAS; $cartera++) {
    $rentables: numero = 0;
    $suma: numero = 0;
    $mejor: numero = -1;
    para ($p = 0; $p < $$PROYECTOS; $p++) {
        $flujos: numero[] = [-5000 - azar(10000)];
        $años: numero = 10 + azar(31);
        para ($año = 1; $año <= $años; $año++) $flujos.agregar(200 + azar(1500));
        $tasa: numero = tasaInterna($flujos);
        $suma += $tasa;
        si ($tasa > $$BANCO) $rentables++;
        si ($tasa > $mejor) $mejor = $tasa;
    }
    imprimir("Cartera {{$cartera}}: {{$rentables}} rentables; tasa media", puntosBasicos($suma / $$PROYECTOS), "y máxima", puntosBasicos($mejor));
}
