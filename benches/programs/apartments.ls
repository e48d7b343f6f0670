// Un portal de alquiler busca para cada cliente el piso que cumple sus condiciones y sale más barato por metro.

$$PISOS: numero = 2500;
$$CLIENTES: numero = 1200;
$$BARRIOS: texto[] = ["Centro", "Puerto", "Ensanche", "Alameda", "Campus", "Mirador"];
$semilla: numero = 221;

funcion azar($tope: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $tope;
}

funcion nuevoPiso(): Objeto {
    $metros: numero = 30 + azar(120);
    devolver {
        barrio: $$BARRIOS[azar($$BARRIOS.longitud)],
        metros: $metros,
        cuartos: 1 + azar(4),
        precio: $metros * (7 + azar(9)) + azar(100),
        mascotas: azar(3) == 0,
    };
}

funcion sirve($piso: Objeto, $cliente: Objeto): booleano {
    si ($piso.precio > $cliente.presupuesto || $piso.cuartos < $cliente.cuartos) { devolver falso; }
    si ($cliente.perro && !$piso.mascotas) { devolver falso; }
    devolver $piso.barrio == $cliente.barrio;
}

$pisos: Objeto[] = [];
para ($i: numero = 0; $i < $$PISOS; $i++) { $pisos.agregar(nuevoPiso()); }

para ($b: numero = 0; $b < $$BARRIOS.longitud; $b++) {
    $ofertas: numero = 0;
    $sinPiso: numero = 0;
    $rentas: numero = 0;
    para ($c: numero = 0; $c < $$CLIENTES; $c++) {
        $cliente: Objeto = { barrio: $$BARRIOS[$b], presupuesto: 250 + azar(1200), cuartos: 1 + azar(4), perro: azar(4) == 0 };
        $mejor: Objeto = nulo;
        para ($i: numero = 0; $i < $pisos.longitud; $i++) {
            $piso: Objeto = $pisos[$i];
            si (!sirve($piso, $cliente)) { continuar; }
            $ofertas++;
            si ($mejor == nulo || $piso.precio / $piso.metros < $mejor.precio / $mejor.metros) { $mejor = $piso; }
        }
        si ($mejor == nulo) {
            $sinPiso++;
        } siNo {
            $rentas += $mejor.precio;
        }
    }
    imprimir("{{$$BARRIOS[$b]}}: {{$ofertas}} ofertas, {{$sinPiso}} clientes sin piso y {{$rentas}} en rentas");
}
