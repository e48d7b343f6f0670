// Suma una larga columna de números en un ábaco japonés y dibuja sus cuentas después de cada sumando.
$$VARILLAS: numero = 10;
$$SUMANDOS: numero = 150000;

$semilla: numero = 1946;
// La varilla 0 es la de las unidades.
$varillas: numero[] = [];

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

funcion sumar($cantidad: numero): vacio {
  para ($i: numero = 0; $cantidad > 0; $i++) {
    $cantidad += $varillas[$i];
    $varillas[$i] = $cantidad % 10;
    $cantidad = ($cantidad - $varillas[$i]) / 10;
  }
}

// Las filas 0 y 1 son de la cuenta que vale cinco; las filas 2 a 6, de las cuatro que valen uno.
funcion hayCuenta($cifra: numero, $fila: numero): booleano {
  si ($fila == 0) devolver $cifra < 5;
  si ($fila == 1) devolver $cifra >= 5;
  devolver $fila - 2 != $cifra % 5;
}

funcion dibujar(): vacio {
  para ($fila: numero = 0; $fila < 7; $fila++) {
    si ($fila == 2) imprimir("#==============================#");
    $linea: texto = "#";
    para ($i: numero = $$VARILLAS - 1; $i >= 0; $i--) {
      si (hayCuenta($varillas[$i], $fila)) $linea += "(_)";
      siNo $linea += " | ";
    }
    imprimir($linea + "#");
  }
}

para ($i: numero = 0; $i < $$VARILLAS; $i++) $varillas.agregar(0);
para ($paso: numero = 1; $paso <= $$SUMANDOS; $paso++) {
  $cantidad: numero = 1 + azar(9999);
  sumar($cantidad);
  imprimir("Paso {{$paso}}: más {{$cantidad}}");
  dibujar();
}
