// Ordena los ingresos de cada provincia con un quicksort de tres zonas y saca sus deciles y su índice de Gini.
$$PROVINCIAS: numero = 16;
$$HOGARES: numero = 90000;

$semilla: numero = 1912;
$ingresos: numero[] = [];

funcion azar($n: numero): numero {
  $semilla = $semilla * 48271 % 2147483647;
  devolver $semilla % $n;
}

funcion intercambiar($i: numero, $j: numero): vacio {
  $aux: numero = $ingresos[$i];
  $ingresos[$i] = $ingresos[$j];
  $ingresos[$j] = $aux;
}

funcion ordenar($desde: numero, $hasta: numero): vacio {
  si ($desde >= $hasta) devolver;
  $pivote: numero = $ingresos[$desde + azar($hasta - $desde + 1)];
  $menores: numero = $desde;
  $mayores: numero = $hasta;
  $i: numero = $desde;
  mientras ($i <= $mayores) {
    si ($ingresos[$i] < $pivote) {
      intercambiar($i, $menores);
      $menores++;
      $i++;
    } siNo si ($ingresos[$i] > $pivote) {
      intercambiar($i, $mayores);
      $mayores--;
    } siNo {
      $i++;
    }
  }
  ordenar($desde, $menores - 1);
  ordenar($mayores + 1, $hasta);
}

funcion gini($ordenados: numero[]): numero {
  $n: numero = $ordenados.longitud;
  $total: numero = 0;
  $ponderado: numero = 0;
  para ($i: numero = 0; $i < $n; $i++) {
    $total += $ordenados[$i];
    $ponderado += (2 * $i + 1 - $n) * $ordenados[$i];
  }
  devolver $ponderado / ($n * $total);
}

para ($provincia: numero = 1; $provincia <= $$PROVINCIAS; $provincia++) {
  $ingresos = [];
  para ($i: numero = 0; $i < $$HOGARES; $i++) {
    $ingresos.agregar(600 + azar(160) * azar(10 + 5 * $provincia));
  }
  ordenar(0, $$HOGARES - 1);

  $deciles: numero[] = [];
  para ($d: numero = 1; $d < 10; $d++) $deciles.agregar($ingresos[$d * $$HOGARES / 10]);
  $milesimas: numero = gini($ingresos) * 1000;
  imprimir("Provincia", $provincia, "deciles", $deciles, "Gini", $milesimas - $milesimas % 1);
}
