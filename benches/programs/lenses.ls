// Hace pasar haces de rayos por bolas de distintos vidrios con la ley de Snell y mide dónde se juntan y cuánto se dispersan.
$$VIDRIOS: numero = 12;
$$RAYOS: numero = 80000;
$$RADIO: numero = 50;
$$ABERTURA: numero = 20;

clase Rayo {
  px: numero;
  py: numero;
  dx: numero = 1;
  dy: numero = 0;

  constructor($altura: numero) {
    este.px = -2 * $$RADIO;
    este.py = $altura;
  }

  // Avanza hasta la bola, centrada en el origen: lado es -1 para la cara de entrada y 1 para la de salida.
  avanzar($lado: numero): vacio {
    $b: numero = este.px * este.dx + este.py * este.dy;
    $c: numero = este.px * este.px + este.py * este.py - $$RADIO * $$RADIO;
    $t: numero = $lado * Mate.raiz($b * $b - $c) - $b;
    este.px += $t * este.dx;
    este.py += $t * este.dy;
  }

  refractar($lado: numero, $razon: numero): vacio {
    $nx: numero = $lado * este.px / $$RADIO;
    $ny: numero = $lado * este.py / $$RADIO;
    $coseno: numero = este.dx * $nx + este.dy * $ny;
    $giro: numero = Mate.raiz(1 - $razon * $razon * (1 - $coseno * $coseno)) - $razon * $coseno;
    este.dx = $razon * este.dx + $giro * $nx;
    este.dy = $razon * este.dy + $giro * $ny;
  }

  cruceConElEje(): numero {
    devolver este.px - este.py * este.dx / este.dy;
  }
}

funcion micras($mm: numero): numero {
  $x: numero = $mm * 1000;
  devolver $x - $x % 1;
}

para ($vidrio: numero = 0; $vidrio < $$VIDRIOS; $vidrio++) {
  $centesimas: numero = 130 + 5 * $vidrio;
  $indice: numero = $centesimas / 100;
  $suma: numero = 0;
  $cuadrados: numero = 0;
  para ($i: numero = 1; $i <= $$RAYOS; $i++) {
    $rayo: Rayo = nuevo Rayo($$ABERTURA * $i / $$RAYOS);
    $rayo.avanzar(-1);
    $rayo.refractar(-1, 1 / $indice);
    $rayo.avanzar(1);
    $rayo.refractar(1, $indice);
    $foco: numero = $rayo.cruceConElEje();
    $suma += $foco;
    $cuadrados += $foco * $foco;
  }
  $media: numero = $suma / $$RAYOS;
  $desvio: numero = Mate.raiz($cuadrados / $$RAYOS - $media * $media);
  imprimir("Índice de {{$centesimas}} centésimas: foco a {{micras($media)}} micras, con un desvío de {{micras($desvio)}}");
}
