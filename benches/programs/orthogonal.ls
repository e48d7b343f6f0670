// Ortonormaliza las filas de matrices al azar con Gram-Schmidt y comprueba el resultado.
$$N: numero = 120;
$$MATRICES: numero = 30;

$semilla: numero = 365;

funcion azar(): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla / 2147483647;
}

funcion matrizAlAzar(): numero[][] {
  $m: numero[][] = [];
  para ($i: numero = 0; $i < $$N; $i++) {
    $fila: numero[] = [];
    para ($j: numero = 0; $j < $$N; $j++) $fila.agregar(2 * azar() - 1);
    $m.agregar($fila);
  }
  devolver $m;
}

funcion producto($u: numero[], $v: numero[]): numero {
  $suma: numero = 0;
  para ($k: numero = 0; $k < $u.longitud; $k++) $suma += $u[$k] * $v[$k];
  devolver $suma;
}

funcion esOrtogonal($q: numero[][]): booleano {
  para ($i: numero = 0; $i < $$N; $i++) {
    para ($j: numero = 0; $j < $i; $j++) {
      $p: numero = producto($q[$i], $q[$j]);
      si ($p > 0.000001 || $p < -0.000001) devolver falso;
    }
  }
  devolver verdadero;
}

funcion millonesimas($x: numero): numero {
  $m: numero = $x * 1000000;
  devolver $m - $m % 1;
}

para ($caso: numero = 1; $caso <= $$MATRICES; $caso++) {
  $q: numero[][] = matrizAlAzar();
  $alturas: numero = 0;
  para ($i: numero = 0; $i < $$N; $i++) {
    para ($j: numero = 0; $j < $i; $j++) {
      $sombra: numero = producto($q[$i], $q[$j]);
      para ($k: numero = 0; $k < $$N; $k++) $q[$i][$k] -= $sombra * $q[$j][$k];
    }
    $altura: numero = Mate.raiz(producto($q[$i], $q[$i]));
    para ($k: numero = 0; $k < $$N; $k++) $q[$i][$k] /= $altura;
    $alturas += $altura;
  }
  imprimir("Matriz", $caso, "altura media", millonesimas($alturas / $$N), "ortogonal", esOrtogonal($q));
}
