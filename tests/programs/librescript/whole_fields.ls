// Fields that index and count are integers, unless anything can give them decimals.
clase Anillo {
    casillas: numero[] = [0, 0, 0];
    cabeza: numero;
    vueltas: numero = -1;
    pesos: numero[] = [1, 2, 3];

    poner($x: numero) {
        este.casillas[este.cabeza] = $x % 3;
        este.cabeza = (este.cabeza + 1) % este.casillas.longitud;
        si (este.cabeza == 0) este.vueltas++;
    }

    ultimo(): numero { devolver este.pesos[este.casillas[(este.cabeza + 2) % 3]]; }
}

clase Paso {
    desde: numero;
    largo: numero;
    constructor($desde: numero, $largo: numero) { este.largo = $largo; este.desde = $desde; }
}

clase Cuenta {
    veces: numero = 0;
    marcas: numero[] = [0];
    doble: numero = 1;
}

$anillo: Anillo = nuevo Anillo();
para ($i = 1; $i <= 7; $i++) $anillo.poner($i);
imprimir($anillo.casillas, $anillo.cabeza, $anillo.vueltas, $anillo.ultimo(), $anillo.cabeza / 2);

$pesos: numero[] = $anillo.pesos;
$pesos[0] = 0.25;
$anillo.pesos = $pesos;
$copia: numero[] = $anillo.casillas;
$copia[$copia[0]] = 7;
imprimir($anillo.pesos, $anillo.casillas, $copia, $anillo.casillas.eliminarUltimo(), $anillo.casillas);

$paso: Paso = nuevo Paso(2, 0.5);
imprimir($pesos[$paso.desde] * $paso.largo, $paso.desde % 2);

$cuenta: Cuenta = nuevo Cuenta();
$cuenta.veces++;
$caja: Objeto = $cuenta;
$caja.veces = 1.5;
$caja.marcas = [2.5];
$cuenta.marcas[0]++;
para ($i = 0; $i < 70; $i++) $cuenta.doble = $cuenta.doble + $cuenta.doble;
imprimir($cuenta.veces++, $caja.veces, $cuenta.marcas, $cuenta.doble % 7, $cuenta.doble > 0);

$caja = $anillo;
imprimir($caja.cabeza, $caja.vueltas + 0.5);
