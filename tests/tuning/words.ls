// Reads a line. Spells each word backward and counts it, and weighs the words with scales of two classes.
clase Simple { pesar($largo: numero): numero { devolver $largo; } }
clase Doble {
    usos: numero = 0;
    pesar($largo: numero): numero { este.usos++; devolver 2 * $largo; }
}

$linea: texto = leer() + " ";
$vistas: Objeto = { a: 0, b: 0, c: 0, d: 0, e: 0, f: 0, g: 0, h: 0, "": 0 };
$balanzas: Objeto[] = [nuevo Simple(), nuevo Doble()];
$pesos: numero[] = [];
$total: numero = 0;
$palabra: texto = "";
para ($i = 0; $i < $linea.longitud; $i++) {
    si ($linea[$i] != " ") { $palabra = $linea[$i] + $palabra; continuar; }
    si ($vistas[$palabra] == nulo) $vistas[$palabra] = 0;
    $vistas[$palabra] += 1;
    imprimir($palabra, $vistas[$palabra]);
    $pesos.agregar($balanzas[$pesos.longitud % 2].pesar($palabra.longitud));
    $total += $balanzas[0].pesar($pesos[$pesos.longitud - 1] + 1);
    $palabra = "";
}
$mayor: numero = 0;
para ($i = 1; $i < $pesos.longitud; $i++) si ($pesos[$i] > $pesos[$mayor]) $mayor = $i;
imprimir($mayor, $total, $pesos.longitud);
