// Traduce frases al inglés palabra por palabra con un objeto como diccionario, y cuenta las que no encuentra.
$$FRASES: numero = 250000;
$$DICCIONARIO: Objeto = {
    el: "the", un: "a", mi: "my", gato: "cat", perro: "dog", niño: "boy", vecino: "neighbour", pan: "bread", libro: "book",
    queso: "cheese", come: "eats", mira: "watches", busca: "seeks", esconde: "hides", hoy: "today", despacio: "slowly",
};
$$PARTES: texto[][] = [
    ["el", "un", "mi", "aquel"],
    ["gato", "perro", "niño", "vecino", "ñandú"],
    ["come", "mira", "busca", "esconde", "olfatea"],
    ["el", "un", "mi"],
    ["pan", "libro", "queso", "turrón"],
    ["hoy", "despacio", "adrede"],
];

$semilla: numero = 1611;
$dudas: Objeto = {};
$desconocidas: texto[] = [];

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

funcion redactar(): texto {
    $frase: texto = "";
    para ($i = 0; $i < $$PARTES.longitud; $i++) {
        si ($i > 0) $frase += " ";
        $frase += $$PARTES[$i][azar($$PARTES[$i].longitud)];
    }
    devolver $frase + ".";
}

funcion buscar($palabra: texto): texto {
    si ($$DICCIONARIO[$palabra] != nulo) devolver $$DICCIONARIO[$palabra];
    si ($dudas[$palabra] == nulo) {
        $dudas[$palabra] = 0;
        $desconocidas.agregar($palabra);
    }
    $dudas[$palabra] += 1;
    devolver "[" + $palabra + "]";
}

funcion traducir($frase: texto): texto {
    $ingles: texto = "";
    $palabra: texto = "";
    para ($i = 0; $i < $frase.longitud; $i++) {
        $letra: texto = $frase[$i];
        si ($letra == " " || $letra == ".") {
            $ingles += buscar($palabra) + $letra;
            $palabra = "";
        } siNo {
            $palabra += $letra;
        }
    }
    devolver $ingles;
}

$letras: numero = 0;
para ($n = 1; $n <= $$FRASES; $n++) {
    $frase: texto = redactar();
    $ingles: texto = traducir($frase);
    $letras += $ingles.longitud;
    si ($n % 2000 == 0) imprimir($frase, "=>", $ingles);
}
imprimir("Letras escritas:", $letras);
para ($i = 0; $i < $desconocidas.longitud; $i++) imprimir("Faltó", $desconocidas[$i], $dudas[$desconocidas[$i]], "veces");
