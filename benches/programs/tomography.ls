// Reconstruye un corte a partir de lo que absorben unos rayos en ocho direcciones, repartiendo el error de cada rayo por su camino.
$$LADO: numero = 256;
$$PASADAS: numero = 50;
$$DIRECCIONES: numero[][] = [[0, 1], [1, 0], [1, 1], [1, -1], [1, 2], [2, 1], [1, -2], [2, -1]];

clase Rayo {
  fila: numero;
  columna: numero;
  df: numero;
  dc: numero;
  casillas: numero = 0;
  absorbido: numero = 0;

  constructor($fila: numero, $columna: numero, $df: numero, $dc: numero) {
    este.fila = $fila;
    este.columna = $columna;
    este.df = $df;
    este.dc = $dc;
    mientras (dentro($fila + este.casillas * $df, $columna + este.casillas * $dc)) este.casillas++;
  }

  atravesar($corte: numero[][]): numero {
    $suma: numero = 0;
    para ($k: numero = 0; $k < este.casillas; $k++) $suma += $corte[este.fila + $k * este.df][este.columna + $k * este.dc];
    devolver $suma;
  }
}

funcion dentro($f: numero, $c: numero): booleano {
  devolver $f >= 0 && $f < $$LADO && $c >= 0 && $c < $$LADO;
}

funcion densidad($f: numero, $c: numero): numero {
  si (($f - 96) ** 2 + ($c - 152) ** 2 < 640) devolver 3;
  si (($f - 128) ** 2 + ($c - 128) ** 2 < 11000) devolver 1;
  devolver 0;
}

$real: numero[][] = [];
$imagen: numero[][] = [];
para ($f: numero = 0; $f < $$LADO; $f++) {
  $real.agregar([]);
  $imagen.agregar([]);
  para ($c: numero = 0; $c < $$LADO; $c++) {
    $real[$f].agregar(densidad($f, $c));
    $imagen[$f].agregar(0);
  }
}

$rayos: Rayo[] = [];
para ($d: numero = 0; $d < $$DIRECCIONES.longitud; $d++) {
  $df: numero = $$DIRECCIONES[$d][0];
  $dc: numero = $$DIRECCIONES[$d][1];
  para ($f: numero = 0; $f < $$LADO; $f++) {
    para ($c: numero = 0; $c < $$LADO; $c++) {
      si (dentro($f - $df, $c - $dc)) continuar;
      $rayo: Rayo = nuevo Rayo($f, $c, $df, $dc);
      $rayo.absorbido = $rayo.atravesar($real);
      $rayos.agregar($rayo);
    }
  }
}

para ($pasada: numero = 1; $pasada <= $$PASADAS; $pasada++) {
  para ($i: numero = 0; $i < $rayos.longitud; $i++) {
    $rayo: Rayo = $rayos[$i];
    $ajuste: numero = ($rayo.absorbido - $rayo.atravesar($imagen)) / $rayo.casillas;
    para ($k: numero = 0; $k < $rayo.casillas; $k++) {
      $imagen[$rayo.fila + $k * $rayo.df][$rayo.columna + $k * $rayo.dc] += $ajuste;
    }
  }
  si ($pasada % 5 == 0) {
    $error: numero = 0;
    para ($f: numero = 0; $f < $$LADO; $f++) {
      para ($c: numero = 0; $c < $$LADO; $c++) {
        $diferencia: numero = $imagen[$f][$c] - $real[$f][$c];
        $error += $diferencia * $diferencia;
      }
    }
    $millonesimas: numero = Mate.raiz($error) * 1000000;
    imprimir("Pasada {{$pasada}}: error de {{$millonesimas - $millonesimas % 1}} millonésimas");
  }
}
