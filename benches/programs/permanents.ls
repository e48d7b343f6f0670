// Calcula el permanente de matrices de ceros y unos desarrollando por la primera fila: las maneras de repartir los turnos.
$$ORDEN: numero = 10;
$$MATRICES: numero = 80;

$semilla: numero = 1812;

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

// Hay un 1 si la persona de esa fila puede hacer el turno de esa columna.
funcion disponibilidad(): numero[][] {
  $m: numero[][] = [];
  para ($i: numero = 0; $i < $$ORDEN; $i++) {
    $fila: numero[] = [];
    para ($j: numero = 0; $j < $$ORDEN; $j++) {
      si (azar(100) < 60) $fila.agregar(1);
      siNo $fila.agregar(0);
    }
    $m.agregar($fila);
  }
  devolver $m;
}

funcion menor($m: numero[][], $columna: numero): numero[][] {
  $resto: numero[][] = [];
  para ($i: numero = 1; $i < $m.longitud; $i++) {
    $fila: numero[] = [];
    para ($j: numero = 0; $j < $m.longitud; $j++) {
      si ($j != $columna) $fila.agregar($m[$i][$j]);
    }
    $resto.agregar($fila);
  }
  devolver $resto;
}

funcion permanente($m: numero[][]): numero {
  si ($m.longitud == 1) devolver $m[0][0];
  $suma: numero = 0;
  para ($j: numero = 0; $j < $m.longitud; $j++) {
    si ($m[0][$j] != 0) $suma += permanente(menor($m, $j));
  }
  devolver $suma;
}

$total: numero = 0;
para ($semana: numero = 1; $semana <= $$MATRICES; $semana++) {
  $repartos: numero = permanente(disponibilidad());
  $total += $repartos;
  imprimir("Semana {{$semana}}: {{$repartos}} repartos");
}
imprimir("En total: {{$total}}");
