// Números que una comparación mantiene pequeños, y otros que se le escapan y se redondean.
funcion menor($a: numero, $b: numero): numero {
  si ($a < $b) devolver $a;
  devolver $b;
}

funcion tramos($n: numero): numero {
  $cuenta: numero = 0;
  para ($ancho: numero = 1; $ancho < $n; $ancho *= 2) {
    para ($inicio: numero = 0; $inicio < $n; $inicio += 2 * $ancho) {
      $medio: numero = menor($inicio + $ancho, $n);
      $cuenta += menor($medio + $ancho, $n) % 7;
    }
  }
  devolver $cuenta;
}

funcion cambiaTrasLaPrueba(): numero {
  $x: numero = 3;
  mientras ($x < 1000) {
    $x = $x * 999999937;
    $x = $x * 999999937;
  }
  devolver $x % 1000;
}

funcion cambiaEnUnBucleInterior(): numero {
  $x: numero = 3;
  si ($x < 1000) {
    para ($i: numero = 0; $i < 45; $i++) $x = $x * 3;
  }
  devolver $x % 1000;
}

funcion soloUnLado(): numero {
  $x: numero = -3;
  para ($i: numero = 0; $i < 45; $i++) {
    si ($x < 1000) $x = $x * 3;
  }
  devolver $x % 1000;
}

funcion bastaUnaDeDos(): numero {
  $x: numero = 3;
  para ($i: numero = 0; $i < 45; $i++) {
    si ($x < 1000 || $i > 2) $x = $x * 3;
  }
  devolver $x % 1000;
}

funcion sigueTrasElSi(): numero {
  $x: numero = 3;
  $avisos: numero = 0;
  para ($i: numero = 0; $i < 45; $i++) {
    si ($x > 1000) $avisos++;
    $x = $x * 3;
  }
  devolver $x % 1000 + $avisos;
}

funcion saltaAlPaso(): numero {
  $vueltas: numero = 0;
  $resto: numero = 0;
  para ($x: numero = 3; $vueltas < 45; $x *= 3) {
    $vueltas++;
    $resto = $x % 1000;
    si ($x > 1000) continuar;
  }
  devolver $resto;
}

imprimir(tramos(100), cambiaTrasLaPrueba(), cambiaEnUnBucleInterior());
imprimir(soloUnLado(), bastaUnaDeDos(), sigueTrasElSi(), saltaAlPaso());
