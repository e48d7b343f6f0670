// Simula hora a hora una casa con placas solares y compara cuánta luz compra según el tamaño de su batería.
$$DIAS: numero = 14600;
$$TAMANOS: numero = 25;

$semilla: numero = 1;

funcion azar(): numero {
  $semilla = $semilla * 48271 % 2147483647;
  devolver $semilla / 2147483647;
}

funcion menor($a: numero, $b: numero): numero {
  si ($a < $b) devolver $a;
  devolver $b;
}

funcion truncar($x: numero): numero {
  devolver $x - $x % 1;
}

clase Bateria {
  capacidad: numero;
  carga: numero = 0;
  horasLlena: numero = 0;

  constructor($capacidad: numero) {
    este.capacidad = $capacidad;
  }

  // Devuelve la energía que no cabe.
  cargar($energia: numero): numero {
    $admitida: numero = menor($energia, (este.capacidad - este.carga) / 0.9);
    este.carga += 0.9 * $admitida;
    si ($admitida < $energia) este.horasLlena++;
    devolver $energia - $admitida;
  }

  // Devuelve la energía que falta. Cada descarga gasta un poco la batería.
  descargar($energia: numero): numero {
    $entregada: numero = menor($energia, este.carga);
    este.carga -= $entregada;
    este.capacidad -= 0.00004 * $entregada;
    devolver $energia - $entregada;
  }
}

clase Casa {
  bateria: Bateria;
  comprada: numero = 0;
  vendida: numero = 0;

  constructor($capacidad: numero) {
    este.bateria = nuevo Bateria($capacidad);
  }

  pasarHora($sol: numero, $consumo: numero): vacio {
    si ($sol > $consumo) este.vendida += este.bateria.cargar($sol - $consumo);
    siNo este.comprada += este.bateria.descargar($consumo - $sol);
  }
}

para ($tamano: numero = 1; $tamano <= $$TAMANOS; $tamano++) {
  $casa: Casa = nuevo Casa($tamano);
  $semilla = 1;
  para ($dia: numero = 0; $dia < $$DIAS; $dia++) {
    $cielo: numero = 0.2 + 0.8 * azar();
    para ($hora: numero = 0; $hora < 24; $hora++) {
      $sol: numero = 0;
      si ($hora > 6 y $hora < 20) $sol = $cielo * ($hora - 6) * (20 - $hora) / 16;
      $casa.pasarHora($sol, 0.2 + azar());
    }
  }
  imprimir("Batería de {{$tamano}} kWh: compra {{truncar($casa.comprada)}}, vende {{truncar($casa.vendida)}}, llena {{$casa.bateria.horasLlena}} horas");
}
