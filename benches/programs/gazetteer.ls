// Inventa nombres de pueblos, los ordena mezclando tramos cada vez más largos y resume el índice letra por letra.
$$PUEBLOS: numero = 200000;
$$PRINCIPIOS: texto[] = ["Al", "Bel", "Cas", "Fuen", "Mira", "Pe", "Rio", "San", "Torre", "Val", "Villa"];
$$MEDIOS: texto[] = ["ba", "ce", "de", "gu", "li", "mon", "no", "que", "ri", "sa", "ta", "ver"];
$$FINALES: texto[] = ["jos", "res", "lla", "dal", "nte", "zar", "s"];

$semilla: numero = 1845;

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

funcion inventar(): texto {
  $nombre: texto = $$PRINCIPIOS[azar($$PRINCIPIOS.longitud)];
  para ($silabas: numero = 1 + azar(3); $silabas > 0; $silabas--) $nombre += $$MEDIOS[azar($$MEDIOS.longitud)];
  devolver $nombre + $$FINALES[azar($$FINALES.longitud)];
}

funcion menor($a: numero, $b: numero): numero {
  si ($a < $b) devolver $a;
  devolver $b;
}

funcion ordenar($nombres: texto[]): texto[] {
  $n: numero = $nombres.longitud;
  para ($ancho: numero = 1; $ancho < $n; $ancho *= 2) {
    $mezcla: texto[] = [];
    para ($inicio: numero = 0; $inicio < $n; $inicio += 2 * $ancho) {
      $medio: numero = menor($inicio + $ancho, $n);
      $fin: numero = menor($medio + $ancho, $n);
      $i: numero = $inicio;
      $j: numero = $medio;
      mientras ($i < $medio || $j < $fin) {
        si ($j == $fin || ($i < $medio && $nombres[$i] <= $nombres[$j])) $mezcla.agregar($nombres[$i++]);
        siNo $mezcla.agregar($nombres[$j++]);
      }
    }
    $nombres = $mezcla;
  }
  devolver $nombres;
}

$pueblos: texto[] = [];
para ($i: numero = 0; $i < $$PUEBLOS; $i++) $pueblos.agregar(inventar());
$pueblos = ordenar($pueblos);

$desde: numero = 0;
mientras ($desde < $$PUEBLOS) {
  $letra: texto = $pueblos[$desde][0];
  $hasta: numero = $desde + 1;
  $distintos: numero = 1;
  mientras ($hasta < $$PUEBLOS && $pueblos[$hasta][0] == $letra) {
    si ($pueblos[$hasta] != $pueblos[$hasta - 1]) $distintos++;
    $hasta++;
  }
  imprimir("{{$letra}}: {{$hasta - $desde}} pueblos con {{$distintos}} nombres, de {{$pueblos[$desde]}} a {{$pueblos[$hasta - 1]}}");
  $desde = $hasta;
}
