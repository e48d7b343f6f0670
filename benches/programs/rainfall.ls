// Imprime, hora por hora, la lluvia que mide cada estación, con una barra y el total de cada día.
$$ESTACIONES: texto[] = ["Norte", "Sur", "Puerto", "Sierra", "Aeropuerto", "Centro"];
$$DIAS: numero = 2000;

$semilla: numero = 2718;

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

funcion dosCifras($n: numero): texto {
  si ($n < 10) devolver "0" + $n;
  devolver aTxt($n);
}

funcion barra($largo: numero): texto {
  $t: texto = "";
  para ($i: numero = 0; $i < $largo; $i++) $t += "*";
  devolver $t;
}

para ($e: numero = 0; $e < $$ESTACIONES.longitud; $e++) {
  $lluvia: numero = 0;
  para ($dia: numero = 1; $dia <= $$DIAS; $dia++) {
    imprimir("Estación {{$$ESTACIONES[$e]}}, día {{$dia}}");
    $total: numero = 0;
    para ($hora: numero = 0; $hora < 24; $hora++) {
      $lluvia += azar(7) - 3;
      si ($lluvia < 0 || $lluvia > 25) $lluvia = 0;
      $total += $lluvia;
      imprimir("{{dosCifras($hora)}}:00 {{$lluvia}} mm |{{barra($lluvia)}}");
    }
    si ($total > 300) imprimir("Total:", $total, "mm, alerta");
    siNo imprimir("Total:", $total, "mm");
  }
}
