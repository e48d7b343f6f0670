// Inventa fórmulas como árboles de sumas y productos, las deriva tres veces con las reglas de clase y evalúa el resultado.
$$TANDAS: numero = 10;
$$FORMULAS: numero = 800;
$$HONDURA: numero = 5;

$semilla: numero = 1684;

funcion azar($n: numero): numero {
  $semilla = $semilla * 16807 % 2147483647;
  devolver $semilla % $n;
}

clase Formula {
  signo: texto;
  valor: numero;
  izquierda: Formula;
  derecha: Formula;

  constructor($signo: texto, $valor: numero, $izquierda: Formula, $derecha: Formula) {
    este.signo = $signo;
    este.valor = $valor;
    este.izquierda = $izquierda;
    este.derecha = $derecha;
  }

  vale($n: numero): booleano {
    devolver este.signo == "n" && este.valor == $n;
  }

  evaluar($x: numero): numero {
    segun (este.signo) {
      caso "n": devolver este.valor;
      caso "x": devolver $x;
      caso "+": devolver este.izquierda.evaluar($x) + este.derecha.evaluar($x);
      pordefecto: devolver este.izquierda.evaluar($x) * este.derecha.evaluar($x);
    }
  }

  derivar(): Formula {
    segun (este.signo) {
      caso "n": devolver constante(0);
      caso "x": devolver constante(1);
      caso "+": devolver suma(este.izquierda.derivar(), este.derecha.derivar());
      pordefecto: devolver suma(producto(este.izquierda.derivar(), este.derecha), producto(este.izquierda, este.derecha.derivar()));
    }
  }

  nodos(): numero {
    si (este.izquierda == nulo) devolver 1;
    devolver 1 + este.izquierda.nodos() + este.derecha.nodos();
  }
}

funcion constante($n: numero): Formula {
  devolver nuevo Formula("n", $n, nulo, nulo);
}

funcion suma($a: Formula, $b: Formula): Formula {
  si ($a.vale(0)) devolver $b;
  si ($b.vale(0)) devolver $a;
  devolver nuevo Formula("+", 0, $a, $b);
}

funcion producto($a: Formula, $b: Formula): Formula {
  si ($a.vale(0) || $b.vale(1)) devolver $a;
  si ($b.vale(0) || $a.vale(1)) devolver $b;
  devolver nuevo Formula("*", 0, $a, $b);
}

funcion inventar($hondura: numero): Formula {
  si ($hondura == 0) {
    si (azar(2) == 0) devolver nuevo Formula("x", 0, nulo, nulo);
    devolver constante(1 + azar(3));
  }
  $a: Formula = inventar($hondura - 1);
  $b: Formula = inventar($hondura - 1);
  si (azar(2) == 0) devolver suma($a, $b);
  devolver producto($a, $b);
}

para ($tanda: numero = 1; $tanda <= $$TANDAS; $tanda++) {
  $nodos: numero = 0;
  $total: numero = 0;
  $nulas: numero = 0;
  para ($i: numero = 0; $i < $$FORMULAS; $i++) {
    $tercera: Formula = inventar($$HONDURA).derivar().derivar().derivar();
    $nodos += $tercera.nodos();
    $total += $tercera.evaluar(1);
    si ($tercera.vale(0)) $nulas++;
  }
  imprimir("Tanda {{$tanda}}: {{$nodos}} nodos, {{$nulas}} derivadas nulas, suma en x = 1: {{$total}}");
}
