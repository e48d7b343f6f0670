// Pasa una nota por cadenas de pedales de distintas clases (eco, saturación y filtro) y mide la energía que sale.
$$CADENAS: numero = 340;
$$MUESTRAS: numero = 22050;

$semilla: numero = 1966;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

clase Eco {
    nombre: texto = "eco";
    #cinta: numero[] = [];
    #cabezal: numero = 0;

    constructor($retardo: numero) {
        para ($i = 0; $i < $retardo; $i++) este.#cinta.agregar(0);
    }

    procesar($x: numero): numero {
        $salida: numero = $x + 0.4 * este.#cinta[este.#cabezal];
        este.#cinta[este.#cabezal] = $salida;
        este.#cabezal = (este.#cabezal + 1) % este.#cinta.longitud;
        devolver $salida;
    }
}

clase Saturador {
    nombre: texto = "saturador";
    #ganancia: numero;

    constructor($ganancia: numero) { este.#ganancia = $ganancia; }

    procesar($x: numero): numero {
        $fuerte: numero = $x * este.#ganancia;
        si ($fuerte > 1) devolver 1;
        si ($fuerte < -1) devolver -1;
        devolver $fuerte;
    }
}

clase Filtro {
    nombre: texto = "filtro";
    #apertura: numero;
    #nivel: numero = 0;

    constructor($apertura: numero) { este.#apertura = $apertura; }

    procesar($x: numero): numero {
        este.#nivel += este.#apertura * ($x - este.#nivel);
        devolver este.#nivel;
    }
}

funcion elegirPedal(): Objeto {
    segun (azar(3)) {
        caso 0: devolver nuevo Eco(500 + azar(2000));
        caso 1: devolver nuevo Saturador(1.5 + azar(4));
        pordefecto: devolver nuevo Filtro((5 + azar(40)) / 100);
    }
}

para ($n = 1; $n <= $$CADENAS; $n++) {
    $pedales: Objeto[] = [];
    $rotulo: texto = "nota";
    para ($faltan = 3 + azar(4); $faltan > 0; $faltan--) {
        $pedal: Objeto = elegirPedal();
        $pedales.agregar($pedal);
        $rotulo += " > " + $pedal.nombre;
    }
    $periodo: numero = 40 + azar(160);
    $energia: numero = 0;
    para ($t = 0; $t < $$MUESTRAS; $t++) {
        $señal: numero = $t % $periodo / $periodo - 0.5;
        para ($i = 0; $i < $pedales.longitud; $i++) $señal = $pedales[$i].procesar($señal);
        $energia += $señal * $señal;
    }
    imprimir($rotulo + ": energía", $energia - $energia % 1);
}
