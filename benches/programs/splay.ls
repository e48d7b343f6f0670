// Guarda piezas en un árbol biselado, que sube a la raíz cada una que se pide, y mide cuánto ayuda que se repitan los pedidos.
$$PIEZAS: numero = 5000;
$$PEDIDOS: numero = 70000;

$semilla: numero = 1985;

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

clase Nodo {
  clave: numero;
  padre: Nodo;
  izquierdo: Nodo;
  derecho: Nodo;

  constructor($clave: numero, $padre: Nodo) {
    este.clave = $clave;
    este.padre = $padre;
  }
}

clase Arbol {
  raiz: Nodo;
  piezas: numero = 0;
  giros: numero = 0;

  // Pone un nodo en el sitio de su padre.
  girar($nodo: Nodo): vacio {
    $padre: Nodo = $nodo.padre;
    $abuelo: Nodo = $padre.padre;
    $cedido: Nodo;
    si ($padre.izquierdo == $nodo) {
      $cedido = $nodo.derecho;
      $padre.izquierdo = $cedido;
      $nodo.derecho = $padre;
    } siNo {
      $cedido = $nodo.izquierdo;
      $padre.derecho = $cedido;
      $nodo.izquierdo = $padre;
    }
    si ($cedido != nulo) $cedido.padre = $padre;
    $padre.padre = $nodo;
    $nodo.padre = $abuelo;
    si ($abuelo == nulo) este.raiz = $nodo;
    siNo si ($abuelo.izquierdo == $padre) $abuelo.izquierdo = $nodo;
    siNo $abuelo.derecho = $nodo;
    este.giros++;
  }

  subir($nodo: Nodo): vacio {
    mientras ($nodo.padre != nulo) {
      $padre: Nodo = $nodo.padre;
      $abuelo: Nodo = $padre.padre;
      si ($abuelo != nulo) {
        si (($abuelo.izquierdo == $padre) == ($padre.izquierdo == $nodo)) este.girar($padre);
        siNo este.girar($nodo);
      }
      este.girar($nodo);
    }
  }

  pedir($clave: numero): vacio {
    $padre: Nodo = nulo;
    $nodo: Nodo = este.raiz;
    mientras ($nodo != nulo && $nodo.clave != $clave) {
      $padre = $nodo;
      si ($clave < $nodo.clave) $nodo = $nodo.izquierdo;
      siNo $nodo = $nodo.derecho;
    }
    si ($nodo == nulo) {
      $nodo = nuevo Nodo($clave, $padre);
      este.piezas++;
      si ($padre == nulo) este.raiz = $nodo;
      siNo si ($clave < $padre.clave) $padre.izquierdo = $nodo;
      siNo $padre.derecho = $nodo;
    }
    este.subir($nodo);
  }
}

funcion altura($nodo: Nodo): numero {
  si ($nodo == nulo) devolver 0;
  $a: numero = altura($nodo.izquierdo);
  $b: numero = altura($nodo.derecho);
  si ($a > $b) devolver $a + 1;
  devolver $b + 1;
}

para ($habituales: numero = 0; $habituales < 100; $habituales += 15) {
  $arbol: Arbol = nuevo Arbol();
  para ($i: numero = 0; $i < $$PEDIDOS; $i++) {
    si (azar(100) < $habituales) $arbol.pedir(azar(20) * 241);
    siNo $arbol.pedir(azar($$PIEZAS));
  }
  imprimir("Con {{$habituales}} % de habituales: {{$arbol.piezas}} piezas, {{$arbol.giros}} giros, altura {{altura($arbol.raiz)}}");
}
