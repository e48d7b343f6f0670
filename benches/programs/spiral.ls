// Criba los primos, los coloca en la espiral de Ulam y busca las diagonales en las que más se amontonan.
$$RADIO: numero = 1900;
$$LADO: numero = 2 * $$RADIO + 1;
$$ULTIMO: numero = $$LADO * $$LADO;

funcion cribar($tope: numero): booleano[] {
  $primo: booleano[] = [falso, falso];
  para ($n: numero = 2; $n <= $tope; $n++) $primo.agregar(verdadero);
  para ($p: numero = 2; $p * $p <= $tope; $p++) {
    si (!$primo[$p]) continuar;
    para ($m: numero = $p * $p; $m <= $tope; $m += $p) $primo[$m] = falso;
  }
  devolver $primo;
}

funcion mostrarMejores($titulo: texto, $cuentas: numero[]): vacio {
  imprimir($titulo);
  para ($puesto: numero = 1; $puesto <= 5; $puesto++) {
    $mejor: numero = 0;
    para ($d: numero = 1; $d < $cuentas.longitud; $d++) {
      si ($cuentas[$d] > $cuentas[$mejor]) $mejor = $d;
    }
    imprimir("  a {{$mejor - 2 * $$RADIO}} del centro: {{$cuentas[$mejor]}} primos");
    $cuentas[$mejor] = 0;
  }
}

$primo: booleano[] = cribar($$ULTIMO);
$suben: numero[] = [];
$bajan: numero[] = [];
para ($d: numero = 0; $d <= 4 * $$RADIO; $d++) {
  $suben.agregar(0);
  $bajan.agregar(0);
}

$fila: numero = $$RADIO;
$columna: numero = $$RADIO;
$df: numero = 0;
$dc: numero = 1;
$n: numero = 1;
// Los tramos miden 1, 1, 2, 2, 3, 3... y tras cada uno se gira a la izquierda.
para ($tramo: numero = 2; $n <= $$ULTIMO; $tramo++) {
  $largo: numero = ($tramo - $tramo % 2) / 2;
  para ($paso: numero = 0; $paso < $largo && $n <= $$ULTIMO; $paso++) {
    si ($primo[$n]) {
      $suben[$fila + $columna]++;
      $bajan[$fila - $columna + 2 * $$RADIO]++;
    }
    $fila += $df;
    $columna += $dc;
    $n++;
  }
  $antes: numero = $df;
  $df = -$dc;
  $dc = $antes;
}
mostrarMejores("Diagonales que suben", $suben);
mostrarMejores("Diagonales que bajan", $bajan);
