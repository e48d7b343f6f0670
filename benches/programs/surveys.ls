// Guarda las respuestas de una encuesta como objetos y resume las notas por transporte y tramo de edad.
$$OLEADAS: numero = 30;
$$PERSONAS: numero = 8000;
$$TRANSPORTES: texto[] = ["metro", "bicicleta", "coche", "tren", "a pie"];
$semilla: numero = 404;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion entrevistar(): Objeto {
    $ficha: Objeto = { edad: 18 + azar(60), viaje: { medio: $$TRANSPORTES[azar(5)], minutos: 5 + azar(80) } };
    // Una de cada ocho personas no pone nota.
    si (azar(8) > 0) $ficha.nota = 1 + azar(10);
    devolver $ficha;
}

funcion resumir($fichas: Objeto[], $medio: texto, $desde: numero, $hasta: numero): Objeto {
    $resumen: Objeto = { personas: 0, minutos: 0, puntos: 0, enBlanco: 0 };
    para ($i: numero = 0; $i < $fichas.longitud; $i++) {
        $ficha: Objeto = $fichas[$i];
        si ($ficha.edad < $desde || $ficha.edad >= $hasta || $ficha.viaje.medio != $medio) continuar;
        $resumen.personas += 1;
        $resumen.minutos += $ficha.viaje.minutos;
        si ($ficha.nota == nulo) {
            $resumen.enBlanco += 1;
        } siNo {
            $resumen.puntos += $ficha.nota;
        }
    }
    devolver $resumen;
}

para ($oleada: numero = 1; $oleada <= $$OLEADAS; $oleada++) {
    $fichas: Objeto[] = [];
    para ($i: numero = 0; $i < $$PERSONAS; $i++) $fichas.agregar(entrevistar());
    imprimir("Oleada", $oleada);
    para ($t: numero = 0; $t < $$TRANSPORTES.longitud; $t++) {
        para ($edad: numero = 18; $edad < 78; $edad += 15) {
            $r: Objeto = resumir($fichas, $$TRANSPORTES[$t], $edad, $edad + 15);
            imprimir($$TRANSPORTES[$t], $edad, $r.personas, $r.minutos, $r.puntos, $r.enBlanco);
        }
    }
}
