// Corre una contrarreloj con cuestas décima a décima: cada ciclista aprieta en las subidas mientras le queda reserva.
$$CICLISTAS: numero = 240;
$$TRAMOS: numero = 60;
$$METROS: numero = 500;
$$PASO: numero = 0.1;

$semilla: numero = 1903;

funcion azar($n: numero): numero {
  $semilla = $semilla * 48271 % 2147483647;
  devolver $semilla % $n;
}

clase Ciclista {
  masa: numero;
  umbral: numero;
  arrastre: numero;
  reserva: numero = 20000;
  velocidad: numero = 3;
  posicion: numero = 0;
  decimas: numero = 0;

  constructor($masa: numero, $umbral: numero, $arrastre: numero) {
    este.masa = $masa;
    este.umbral = $umbral;
    este.arrastre = $arrastre;
  }

  potencia($pendiente: numero): numero {
    si ($pendiente > 0.02 && este.reserva > 0) devolver 1.2 * este.umbral;
    si ($pendiente < -0.02) devolver 0.7 * este.umbral;
    devolver este.umbral;
  }

  pedalear($pendiente: numero): vacio {
    $vatios: numero = este.potencia($pendiente);
    $aire: numero = este.arrastre * este.velocidad * este.velocidad;
    $suelo: numero = este.masa * 9.8 * ($pendiente + 0.004);
    este.velocidad += ($vatios / este.velocidad - $aire - $suelo) / este.masa * $$PASO;
    este.posicion += este.velocidad * $$PASO;
    este.reserva -= ($vatios - este.umbral) * $$PASO;
    este.decimas++;
  }
}

$pendientes: numero[] = [];
para ($i: numero = 0; $i < $$TRAMOS; $i++) $pendientes.agregar((azar(13) - 6) / 100);

$lider: Ciclista = nulo;
para ($dorsal: numero = 1; $dorsal <= $$CICLISTAS; $dorsal++) {
  $ciclista: Ciclista = nuevo Ciclista(65 + azar(25), 300 + azar(120), (130 + azar(50)) / 1000);
  para ($i: numero = 0; $i < $$TRAMOS; $i++) {
    mientras ($ciclista.posicion < ($i + 1) * $$METROS) $ciclista.pedalear($pendientes[$i]);
  }
  si ($lider == nulo || $ciclista.decimas < $lider.decimas) $lider = $ciclista;
  imprimir("Dorsal {{$dorsal}}: {{$ciclista.decimas}} décimas, a {{$ciclista.decimas - $lider.decimas}} del líder");
}
