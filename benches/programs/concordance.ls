// Cuenta las veces que sale cada palabra de un texto inventado, con un objeto como diccionario.
$$PALABRAS: numero = 2000000;
$$SILABAS: texto[] = ["ca", "mi", "no", "sol", "te", "ra", "lu", "pan", "do", "ño", "es", "ti"];

$semilla: numero = 1605;

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

funcion inventar(): texto {
  $palabra: texto = "";
  para ($i: numero = 0; $i < 3; $i++) $palabra += $$SILABAS[azar($$SILABAS.longitud)];
  devolver $palabra;
}

$veces: Objeto = {};
$vistas: texto[] = [];
para ($n: numero = 0; $n < $$PALABRAS; $n++) {
  $palabra: texto = inventar();
  si ($veces[$palabra] == nulo) {
    $veces[$palabra] = 0;
    $vistas.agregar($palabra);
  }
  $veces[$palabra] += 1;
}
para ($i: numero = 0; $i < $vistas.longitud; $i++) imprimir($vistas[$i], $veces[$vistas[$i]]);
