// El código de Huffman: construye el árbol de cada mensaje, lo pasa a bits y lo recupera.
$$MENSAJES: numero = 600;
$$LARGO: numero = 2000;
$$LETRAS: texto = " eaosrnidlctumpbgvyq";

clase Nodo {
    letra: texto;
    peso: numero;
    cero: Nodo;
    uno: Nodo;
    constructor($letra: texto, $peso: numero, $cero: Nodo, $uno: Nodo) {
        este.letra = $letra;
        este.peso = $peso;
        este.cero = $cero;
        este.uno = $uno;
    }
}

$semilla: numero = 37;
$codigos: texto[] = [];

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion posicion($letra: texto): numero {
    $i: numero = 0;
    mientras ($$LETRAS[$i] != $letra) $i++;
    devolver $i;
}

funcion construir($mensaje: texto): Nodo {
    $nodos: Nodo[] = [];
    para ($i = 0; $i < $$LETRAS.longitud; $i++) $nodos.agregar(nuevo Nodo($$LETRAS[$i], 0, nulo, nulo));
    para ($i = 0; $i < $mensaje.longitud; $i++) $nodos[posicion($mensaje[$i])].peso++;
    mientras ($nodos.longitud > 1) {
        // Dos pasadas de burbuja dejan al final los dos más ligeros.
        para ($pasada = 1; $pasada <= 2; $pasada++)
            para ($i = 0; $i < $nodos.longitud - $pasada; $i++)
                si ($nodos[$i].peso < $nodos[$i + 1].peso) {
                    $aux: Nodo = $nodos[$i];
                    $nodos[$i] = $nodos[$i + 1];
                    $nodos[$i + 1] = $aux;
                }
        $a: Nodo = $nodos.eliminarUltimo();
        $b: Nodo = $nodos.eliminarUltimo();
        $nodos.agregar(nuevo Nodo("", $a.peso + $b.peso, $a, $b));
    }
    devolver $nodos[0];
}

funcion asignar($nodo: Nodo, $camino: texto): vacio {
    si ($nodo.cero == nulo) {
        $codigos[posicion($nodo.letra)] = $camino;
    } siNo {
        asignar($nodo.cero, $camino + "0");
        asignar($nodo.uno, $camino + "1");
    }
}

funcion recuperar($raiz: Nodo, $bits: texto): texto {
    $mensaje: texto = "";
    $nodo: Nodo = $raiz;
    para ($i = 0; $i < $bits.longitud; $i++) {
        si ($bits[$i] == "0") $nodo = $nodo.cero;
        siNo $nodo = $nodo.uno;
        si ($nodo.cero == nulo) {
            $mensaje += $nodo.letra;
            $nodo = $raiz;
        }
    }
    devolver $mensaje;
}

para ($i = 0; $i < $$LETRAS.longitud; $i++) $codigos.agregar("");
$total: numero = 0;
$correctos: numero = 0;
para ($m = 0; $m < $$MENSAJES; $m++) {
    $mensaje: texto = "";
    para ($i = 0; $i < $$LARGO; $i++) $mensaje += $$LETRAS[azar(1 + azar($$LETRAS.longitud))];
    $raiz: Nodo = construir($mensaje);
    asignar($raiz, "");
    $bits: texto = "";
    para ($i = 0; $i < $mensaje.longitud; $i++) $bits += $codigos[posicion($mensaje[$i])];
    $total += $bits.longitud;
    si (recuperar($raiz, $bits) == $mensaje) $correctos++;
}
imprimir("{{$total}} bits, {{$correctos}} mensajes recuperados; la q acabó siendo", $codigos[posicion("q")]);
