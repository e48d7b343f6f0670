// El árbol familiar de un pueblo aislado: mide el parentesco medio entre vecinos en cada generación.
$$VECINOS: numero = 400;
$$GENERACIONES: numero = 40;
$$PAREJAS: numero = 250;
$$ALCANCE: numero = 10;
$semilla: numero = 1865;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Persona {
    ficha: numero;
    madre: Persona;
    padre: Persona;
    constructor($ficha: numero, $madre: Persona, $padre: Persona) {
        este.ficha = $ficha;
        este.madre = $madre;
        este.padre = $padre;
    }
}

funcion parentesco($a: Persona, $b: Persona, $pasos: numero): numero {
    si ($a == $b) devolver 0.5;
    si ($a.ficha < $b.ficha) devolver parentesco($b, $a, $pasos);
    si ($pasos == 0 || $a.madre == nulo) devolver 0;
    devolver (parentesco($a.madre, $b, $pasos - 1) + parentesco($a.padre, $b, $pasos - 1)) / 2;
}

$pueblo: Persona[] = [];
para ($i = 0; $i < $$VECINOS; $i++) $pueblo.agregar(nuevo Persona($i, nulo, nulo));

$mitad: numero = $$VECINOS / 2;
para ($g = 1; $g <= $$GENERACIONES; $g++) {
    $hijos: Persona[] = [];
    para ($i = 0; $i < $$VECINOS; $i++) {
        $madre: Persona = $pueblo[azar($mitad)];
        $padre: Persona = $pueblo[$mitad + azar($mitad)];
        $hijos.agregar(nuevo Persona($g * $$VECINOS + $i, $madre, $padre));
    }
    $pueblo = $hijos;

    $suma: numero = 0;
    $parientes: numero = 0;
    para ($p = 0; $p < $$PAREJAS; $p++) {
        $ella: Persona = $pueblo[azar($mitad)];
        $el: Persona = $pueblo[$mitad + azar($mitad)];
        $grado: numero = parentesco($ella, $el, $$ALCANCE);
        $suma += $grado;
        si ($grado > 0) $parientes++;
    }
    $media: numero = $suma / $$PAREJAS * 1000000;
    imprimir("Generación {{$g}}: {{$parientes}} parejas emparentadas, media de {{$media - $media % 1}} por millón");
}
