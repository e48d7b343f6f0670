// Un editor guarda su documento como una lista enlazada de trozos, que parte al insertar y acorta al borrar.
$$DOCUMENTOS: numero = 75;
$$CAMBIOS: numero = 1500;

$semilla: numero = 808;

funcion azar($n: numero): numero {
  $semilla = $semilla * 48271 % 2147483647;
  devolver $semilla % $n;
}

// Un trozo señala un tramo de todo lo tecleado, que nunca se modifica.
clase Trozo {
  inicio: numero;
  largo: numero;
  siguiente: Trozo;

  constructor($inicio: numero, $largo: numero, $siguiente: Trozo) {
    este.inicio = $inicio;
    este.largo = $largo;
    este.siguiente = $siguiente;
  }
}

clase Documento {
  cabeza: Trozo = nuevo Trozo(0, 0, nulo);
  largo: numero = 0;
  tecleado: numero = 0;

  // Devuelve el trozo que acaba justo en esa posición, partiendo uno si hace falta.
  cortar($posicion: numero): Trozo {
    $trozo: Trozo = este.cabeza;
    mientras ($posicion > $trozo.largo) {
      $posicion -= $trozo.largo;
      $trozo = $trozo.siguiente;
    }
    si ($posicion < $trozo.largo) {
      $trozo.siguiente = nuevo Trozo($trozo.inicio + $posicion, $trozo.largo - $posicion, $trozo.siguiente);
      $trozo.largo = $posicion;
    }
    devolver $trozo;
  }

  insertar($posicion: numero, $letras: numero): vacio {
    $anterior: Trozo = este.cortar($posicion);
    $anterior.siguiente = nuevo Trozo(este.tecleado, $letras, $anterior.siguiente);
    este.tecleado += $letras;
    este.largo += $letras;
  }

  borrar($posicion: numero, $letras: numero): vacio {
    $anterior: Trozo = este.cortar($posicion);
    $ultimo: Trozo = este.cortar($posicion + $letras);
    $anterior.siguiente = $ultimo.siguiente;
    este.largo -= $letras;
  }
}

para ($n: numero = 1; $n <= $$DOCUMENTOS; $n++) {
  $documento: Documento = nuevo Documento();
  para ($cambio: numero = 0; $cambio < $$CAMBIOS; $cambio++) {
    $letras: numero = 1 + azar(40);
    si ($documento.largo > $letras y azar(3) == 0) $documento.borrar(azar($documento.largo - $letras), $letras);
    siNo $documento.insertar(azar($documento.largo + 1), $letras);
  }
  $trozos: numero = 0;
  $huella: numero = 0;
  para ($trozo: Trozo = $documento.cabeza.siguiente; $trozo != nulo; $trozo = $trozo.siguiente) {
    $trozos++;
    $huella = ($huella * 31 + $trozo.inicio) % 1000003;
  }
  imprimir("Documento {{$n}}: {{$documento.largo}} letras en {{$trozos}} trozos, huella {{$huella}}");
}
