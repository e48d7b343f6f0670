// Unos planetas giran en un plano alrededor de un sol, y todos se atraen entre sí.
$$PLANETAS: numero = 24;
$$PASOS: numero = 60000;
$$DT: numero = 0.002;

clase Cuerpo {
    masa: numero;
    px: numero;
    py: numero;
    vx: numero;
    vy: numero;
    constructor($masa: numero, $distancia: numero, $rapidez: numero) {
        este.masa = $masa;
        este.px = $distancia;
        este.vy = $rapidez;
    }

    atraer($otro: Cuerpo): vacio {
        $dx: numero = $otro.px - este.px;
        $dy: numero = $otro.py - este.py;
        $d2: numero = $dx * $dx + $dy * $dy;
        $impulso: numero = $$DT / ($d2 * Mate.raiz($d2));
        este.vx += $dx * $otro.masa * $impulso;
        este.vy += $dy * $otro.masa * $impulso;
        $otro.vx -= $dx * este.masa * $impulso;
        $otro.vy -= $dy * este.masa * $impulso;
    }

    avanzar(): vacio {
        este.px += este.vx * $$DT;
        este.py += este.vy * $$DT;
    }
}

funcion milesimas($x: numero): numero {
    $m: numero = $x * 1000;
    devolver $m - $m % 1;
}

$cuerpos: Cuerpo[] = [nuevo Cuerpo(1, 0, 0)];
para ($i = 1; $i <= $$PLANETAS; $i++) {
    $radio: numero = 1 + $i / 2;
    $cuerpos.agregar(nuevo Cuerpo(0.00001, $radio, Mate.raiz(1 / $radio)));
}

para ($paso = 0; $paso < $$PASOS; $paso++) {
    para ($i = 0; $i < $cuerpos.longitud; $i++) {
        para ($j = $i + 1; $j < $cuerpos.longitud; $j++) $cuerpos[$i].atraer($cuerpos[$j]);
    }
    para ($i = 0; $i < $cuerpos.longitud; $i++) $cuerpos[$i].avanzar();
}

para ($i = 1; $i <= $$PLANETAS; $i++) {
    imprimir("Planeta", $i, "en", milesimas($cuerpos[$i].px), milesimas($cuerpos[$i].py));
}
