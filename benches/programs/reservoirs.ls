// Simula tres depósitos en cascada que se vacían según la ley de Torricelli, y anota el tiempo y los niveles máximos.

$$GRAVEDAD: numero = 9.81;
$$PASO: numero = 0.01;
$$SECCIONES: numero[] = [4, 2.5, 3];

funcion caudal($nivel: numero, $orificio: numero): numero {
    si ($nivel <= 0) { devolver 0; }
    devolver 0.62 * $orificio * Mate.raiz(2 * $$GRAVEDAD * $nivel);
}

funcion truncar($x: numero): numero {
    devolver $x - $x % 1;
}

funcion vaciar($centimetros: numero): vacio {
    $orificio: numero = $centimetros / 10000;
    $niveles: numero[] = [5, 0, 0];
    $maximos: numero[] = [5, 0, 0];
    $tiempo: numero = 0;
    mientras ($niveles[0] + $niveles[1] + $niveles[2] > 0.01) {
        $entra: numero = 0;
        para ($i: numero = 0; $i < $niveles.longitud; $i++) {
            $sale: numero = caudal($niveles[$i], $orificio);
            $niveles[$i] += ($entra - $sale) * $$PASO / $$SECCIONES[$i];
            si ($niveles[$i] > $maximos[$i]) { $maximos[$i] = $niveles[$i]; }
            $entra = $sale;
        }
        $tiempo += $$PASO;
    }
    $segundo: numero = truncar($maximos[1] * 1000);
    $tercero: numero = truncar($maximos[2] * 1000);
    imprimir("Orificio de {{$centimetros}} cm2: {{truncar($tiempo)}} s, máximos de {{$segundo}} y {{$tercero}} mm");
}

para ($centimetros: numero = 20; $centimetros <= 100; $centimetros += 5) {
    vaciar($centimetros);
}
