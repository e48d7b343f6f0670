// Guarda las pujas de una subasta en un montículo sesgado de nodos enlazados y adjudica cada lote a la más alta.
$$SESIONES: numero = 5;
$$PUJAS: numero = 45000;

$semilla: numero = 1984;

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

clase Puja {
  postor: numero;
  monto: numero;
  izquierda: Puja;
  derecha: Puja;

  constructor($postor: numero, $monto: numero) {
    este.postor = $postor;
    este.monto = $monto;
  }
}

funcion mezclar($a: Puja, $b: Puja): Puja {
  si ($a == nulo) devolver $b;
  si ($b == nulo) devolver $a;
  si ($b.monto > $a.monto) devolver mezclar($b, $a);
  $mezcla: Puja = mezclar($a.derecha, $b);
  $a.derecha = $a.izquierda;
  $a.izquierda = $mezcla;
  devolver $a;
}

clase Subasta {
  #cima: Puja;

  pujar($postor: numero, $monto: numero): vacio {
    este.#cima = mezclar(este.#cima, nuevo Puja($postor, $monto));
  }

  hayPujas(): booleano {
    devolver este.#cima != nulo;
  }

  sacarMejor(): Puja {
    $mejor: Puja = este.#cima;
    este.#cima = mezclar($mejor.izquierda, $mejor.derecha);
    devolver $mejor;
  }
}

para ($sesion: numero = 1; $sesion <= $$SESIONES; $sesion++) {
  $subasta: Subasta = nuevo Subasta();
  $lotes: numero = 0;
  $recaudado: numero = 0;
  para ($postor: numero = 1; $postor <= $$PUJAS; $postor++) {
    $subasta.pujar($postor, 100 + azar(90000));
    si (azar(3) == 0) {
      $recaudado += $subasta.sacarMejor().monto;
      $lotes++;
    }
  }

  $devuelto: numero = 0;
  $ultimo: numero = 0;
  mientras ($subasta.hayPujas()) {
    $puja: Puja = $subasta.sacarMejor();
    $devuelto += $puja.monto;
    $ultimo = $puja.postor;
  }
  imprimir("Sesión {{$sesion}}: {{$lotes}} lotes por {{$recaudado}}; se devuelven {{$devuelto}}, al final al postor {{$ultimo}}");
}
