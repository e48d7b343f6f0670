// Mete permutaciones en tablas de Young, donde cada número desplaza a otro mayor a la fila de abajo, y promedia sus formas.
$$NUMEROS: numero = 400;
$$PERMUTACIONES: numero = 1700;
$$FILAS_MOSTRADAS: numero = 30;

$semilla: numero = 1961;

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

funcion permutacion($n: numero): numero[] {
  $orden: numero[] = [];
  para ($i: numero = 0; $i < $n; $i++) {
    $orden.agregar($i);
    $j: numero = azar($i + 1);
    $orden[$i] = $orden[$j];
    $orden[$j] = $i;
  }
  devolver $orden;
}

funcion primerMayor($fila: numero[], $valor: numero): numero {
  $i: numero = 0;
  mientras ($i < $fila.longitud && $fila[$i] < $valor) $i++;
  devolver $i;
}

funcion tabular($valores: numero[]): numero[][] {
  $tabla: numero[][] = [];
  para ($k: numero = 0; $k < $valores.longitud; $k++) {
    $valor: numero = $valores[$k];
    para ($f: numero = 0; ; $f++) {
      si ($f == $tabla.longitud) $tabla.agregar([]);
      $c: numero = primerMayor($tabla[$f], $valor);
      si ($c == $tabla[$f].longitud) {
        $tabla[$f].agregar($valor);
        romper;
      }
      $desplazado: numero = $tabla[$f][$c];
      $tabla[$f][$c] = $valor;
      $valor = $desplazado;
    }
  }
  devolver $tabla;
}

$casillas: numero[] = [];
para ($f: numero = 0; $f < $$NUMEROS; $f++) $casillas.agregar(0);
para ($p: numero = 0; $p < $$PERMUTACIONES; $p++) {
  $tabla: numero[][] = tabular(permutacion($$NUMEROS));
  para ($f: numero = 0; $f < $tabla.longitud; $f++) $casillas[$f] += $tabla[$f].longitud;
}
para ($f: numero = 0; $f < $$FILAS_MOSTRADAS; $f++) {
  $barra: texto = "";
  mientras ($barra.longitud < $casillas[$f] / $$PERMUTACIONES) $barra += "#";
  imprimir("Fila {{$f + 1}}: {{$barra}} {{$casillas[$f]}}");
}
