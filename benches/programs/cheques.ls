// Escribe con letras el importe de cada cheque de un talonario.
$$CHEQUES: numero = 280000;

$$PEQUEÑOS: texto[] = [
    "cero", "un", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve",
    "diez", "once", "doce", "trece", "catorce", "quince", "dieciséis", "diecisiete", "dieciocho", "diecinueve",
    "veinte", "veintiún", "veintidós", "veintitrés", "veinticuatro",
    "veinticinco", "veintiséis", "veintisiete", "veintiocho", "veintinueve"
];
$$DECENAS: texto[] = ["", "", "", "treinta", "cuarenta", "cincuenta", "sesenta", "setenta", "ochenta", "noventa"];
$$CENTENAS: texto[] = [
    "", "ciento", "doscientos", "trescientos", "cuatrocientos",
    "quinientos", "seiscientos", "setecientos", "ochocientos", "novecientos"
];

funcion cociente($a: numero, $b: numero): numero {
    devolver ($a - $a % $b) / $b;
}

funcion enLetras($n: numero): texto {
    si ($n < 30) devolver $$PEQUEÑOS[$n];
    si ($n == 100) devolver "cien";
    $frase: texto = "";
    si ($n < 100) {
        $frase = $$DECENAS[cociente($n, 10)];
        si ($n % 10 != 0) $frase += " y " + enLetras($n % 10);
    } siNo si ($n < 1000) {
        $frase = $$CENTENAS[cociente($n, 100)];
        si ($n % 100 != 0) $frase += " " + enLetras($n % 100);
    } siNo {
        si ($n >= 2000) $frase = enLetras(cociente($n, 1000)) + " ";
        $frase += "mil";
        si ($n % 1000 != 0) $frase += " " + enLetras($n % 1000);
    }
    devolver $frase;
}

para ($cheque = 1; $cheque <= $$CHEQUES; $cheque++) {
    $importe: numero = 2 + $cheque * 7919 % 999983;
    imprimir("Cheque {{$cheque}}:", enLetras($importe), "pesos");
}
