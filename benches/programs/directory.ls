// Lleva una guía de teléfonos en una lista por saltos: da altas y bajas y anota las llamadas de cada número.
$$NIVELES: numero = 8;
$$NUMEROS: numero = 20000;
$$DIAS: numero = 13;
$$GESTIONES: numero = 30000;

$semilla: numero = 1990;

funcion azar($n: numero): numero {
  $semilla = $semilla * 48271 % 2147483647;
  devolver $semilla % $n;
}

clase Ficha {
  telefono: numero;
  llamadas: numero = 0;
  siguientes: Ficha[];

  constructor($telefono: numero, $altura: numero) {
    este.telefono = $telefono;
    para ($i: numero = 0; $i < $altura; $i++) este.siguientes.agregar(nulo);
  }
}

clase Guia {
  #cabeza: Ficha;
  #anteriores: Ficha[];

  constructor() {
    este.#cabeza = nuevo Ficha(0, $$NIVELES);
    para ($i: numero = 0; $i < $$NIVELES; $i++) este.#anteriores.agregar(este.#cabeza);
  }

  buscar($telefono: numero): Ficha {
    $actual: Ficha = este.#cabeza;
    para ($nivel: numero = $$NIVELES - 1; $nivel >= 0; $nivel--) {
      mientras ($actual.siguientes[$nivel] != nulo && $actual.siguientes[$nivel].telefono < $telefono) {
        $actual = $actual.siguientes[$nivel];
      }
      este.#anteriores[$nivel] = $actual;
    }
    $ficha: Ficha = $actual.siguientes[0];
    si ($ficha != nulo && $ficha.telefono == $telefono) devolver $ficha;
    devolver nulo;
  }

  alta($telefono: numero): vacio {
    si (este.buscar($telefono) != nulo) devolver;
    $altura: numero = 1;
    mientras ($altura < $$NIVELES && azar(4) == 0) $altura++;
    $ficha: Ficha = nuevo Ficha($telefono, $altura);
    para ($nivel: numero = 0; $nivel < $altura; $nivel++) {
      $ficha.siguientes[$nivel] = este.#anteriores[$nivel].siguientes[$nivel];
      este.#anteriores[$nivel].siguientes[$nivel] = $ficha;
    }
  }

  baja($telefono: numero): vacio {
    $ficha: Ficha = este.buscar($telefono);
    si ($ficha == nulo) devolver;
    para ($nivel: numero = 0; $nivel < $ficha.siguientes.longitud; $nivel++) {
      este.#anteriores[$nivel].siguientes[$nivel] = $ficha.siguientes[$nivel];
    }
  }

  primera(): Ficha {
    devolver este.#cabeza.siguientes[0];
  }
}

$guia: Guia = nuevo Guia();
para ($dia: numero = 1; $dia <= $$DIAS; $dia++) {
  $equivocadas: numero = 0;
  para ($i: numero = 0; $i < $$GESTIONES; $i++) {
    $telefono: numero = 5550000 + azar($$NUMEROS);
    $gestion: numero = azar(10);
    si ($gestion < 3) {
      $guia.alta($telefono);
    } siNo si ($gestion < 5) {
      $guia.baja($telefono);
    } siNo {
      $ficha: Ficha = $guia.buscar($telefono);
      si ($ficha == nulo) $equivocadas++;
      siNo $ficha.llamadas++;
    }
  }

  $abonados: numero = 0;
  $popular: Ficha = $guia.primera();
  para ($f: Ficha = $guia.primera(); $f != nulo; $f = $f.siguientes[0]) {
    $abonados++;
    si ($f.llamadas > $popular.llamadas) $popular = $f;
  }
  imprimir("Día {{$dia}}: {{$abonados}} abonados, {{$equivocadas}} llamadas equivocadas; el {{$popular.telefono}} lleva {{$popular.llamadas}}");
}
