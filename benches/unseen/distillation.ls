// Calcula plato a plato la pureza que da una columna de destilación según su altura y su reflujo.
$$VOLATILIDAD: numero = 1.8;
$$MEZCLA: numero = 0.45;
$$MAXIMO: numero = 54;
$$REFLUJOS: numero = 120;

// La fracción de alcohol del líquido que está en equilibrio con un vapor.
funcion liquido($vapor: numero): numero {
    devolver $vapor / ($$VOLATILIDAD - ($$VOLATILIDAD - 1) * $vapor);
}

// La mezcla entra por el plato central, y la mitad sale por cada extremo.
funcion alcanza($cabeza: numero, $platos: numero, $reflujo: numero): booleano {
    $cola: numero = 2 * $$MEZCLA - $cabeza;
    $x: numero = liquido($cabeza);
    para ($plato: numero = 1; $plato < $platos; $plato++) {
        si (2 * $plato < $platos) {
            $x = liquido(($reflujo * $x + $cabeza) / ($reflujo + 1));
        } siNo {
            $x = liquido((($reflujo + 2) * $x - $cola) / ($reflujo + 1));
            si ($x >= 1) devolver falso;
        }
    }
    devolver $x <= $cola;
}

funcion pureza($platos: numero, $reflujo: numero): numero {
    $baja: numero = $$MEZCLA;
    $alta: numero = 2 * $$MEZCLA;
    mientras ($alta - $baja > 0.000000001) {
        $media: numero = ($baja + $alta) / 2;
        si (alcanza($media, $platos, $reflujo)) {
            $baja = $media;
        } siNo {
            $alta = $media;
        }
    }
    devolver $baja;
}

para ($platos: numero = 2; $platos <= $$MAXIMO; $platos++) {
    $mejorReflujo: numero = 0;
    $mejorPureza: numero = 0;
    $mejorGanancia: numero = -1000;
    para ($k: numero = 1; $k <= $$REFLUJOS; $k++) {
        $reflujo: numero = $k / 20;
        $p: numero = pureza($platos, $reflujo);
        $ganancia: numero = 100 * $p - 2 * $reflujo;
        si ($ganancia > $mejorGanancia) {
            $mejorGanancia = $ganancia;
            $mejorReflujo = 5 * $k;
            $mejorPureza = $p * 1000000;
        }
    }
    imprimir("Con {{$platos}} platos conviene un reflujo del {{$mejorReflujo}} %, que da {{$mejorPureza - $mejorPureza % 1}} ppm");
}
