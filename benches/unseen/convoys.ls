// Sigue a los camiones de una carretera sin adelantamientos, que forman caravanas al alcanzar a uno más lento.
$$MINUTOS: numero = 550000;
$$LARGO: numero = 300000;

$semilla: numero = 1978;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Camion {
    toneladas: numero;
    detras: Camion;

    constructor($toneladas: numero) {
        este.toneladas = $toneladas;
    }
}

clase Caravana {
    metro: numero = 0;
    velocidad: numero;
    primero: Camion;
    ultimo: Camion;
    siguiente: Caravana;

    constructor($camion: Camion, $velocidad: numero) {
        este.primero = $camion;
        este.ultimo = $camion;
        este.velocidad = $velocidad;
    }

    absorber(): vacio {
        $otra: Caravana = este.siguiente;
        este.ultimo.detras = $otra.primero;
        este.ultimo = $otra.ultimo;
        este.siguiente = $otra.siguiente;
    }
}

$cabeza: Caravana = nulo;
$llegadas: numero = 0;
$carga: numero = 0;
$masLarga: numero = 0;

para ($minuto: numero = 1; $minuto <= $$MINUTOS; $minuto++) {
    $cola: Caravana = nulo;
    para ($c: Caravana = $cabeza; $c != nulo; $c = $c.siguiente) {
        $c.metro += $c.velocidad;
        mientras ($c.siguiente != nulo && $c.siguiente.metro + $c.siguiente.velocidad >= $c.metro) {
            $c.absorber();
        }
        $cola = $c;
    }

    $camion: Camion = nuevo Camion(8 + azar(33));
    $nueva: Caravana = nuevo Caravana($camion, 1000 + azar(500));
    si ($cola == nulo) {
        $cabeza = $nueva;
    } siNo {
        $cola.siguiente = $nueva;
    }

    mientras ($cabeza.metro >= $$LARGO) {
        $camiones: numero = 0;
        para ($t: Camion = $cabeza.primero; $t != nulo; $t = $t.detras) {
            $camiones++;
            $carga += $t.toneladas;
        }
        si ($camiones > $masLarga) {
            $masLarga = $camiones;
            imprimir("Minuto {{$minuto}}: llega una caravana de {{$camiones}} camiones");
        }
        $llegadas++;
        $cabeza = $cabeza.siguiente;
    }
}
imprimir("Llegaron {{$llegadas}} caravanas con {{$carga}} toneladas");
