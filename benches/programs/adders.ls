// Monta un sumador con puertas NAND enlazadas, propaga cada cambio de las entradas y cuenta las veces que conmutan las puertas.
$$BITS: numero = 16;
$$SUMAS: numero = 80000;

$conmutaciones: numero = 0;
$semilla: numero = 1937;

clase Puerta {
  valor: booleano = falso;
  a: Puerta;
  b: Puerta;
  salidas: Puerta[] = [];

  poner($valor: booleano): vacio {
    si ($valor == este.valor) devolver;
    este.valor = $valor;
    $conmutaciones++;
    para ($i: numero = 0; $i < este.salidas.longitud; $i++) este.salidas[$i].evaluar();
  }

  evaluar(): vacio {
    este.poner(!(este.a.valor && este.b.valor));
  }
}

funcion nand($a: Puerta, $b: Puerta): Puerta {
  $puerta: Puerta = nuevo Puerta();
  $puerta.a = $a;
  $puerta.b = $b;
  $a.salidas.agregar($puerta);
  $b.salidas.agregar($puerta);
  $puerta.evaluar();
  devolver $puerta;
}

funcion azar($n: numero): numero {
  $semilla = $semilla * 48271 % 2147483647;
  devolver $semilla % $n;
}

funcion cargar($cables: Puerta[], $n: numero): vacio {
  para ($i: numero = 0; $i < $cables.longitud; $i++) {
    $bit: numero = $n % 2;
    $cables[$i].poner($bit == 1);
    $n = ($n - $bit) / 2;
  }
}

funcion lectura($cables: Puerta[]): numero {
  $n: numero = 0;
  para ($i: numero = $cables.longitud - 1; $i >= 0; $i--) {
    $n *= 2;
    si ($cables[$i].valor) $n++;
  }
  devolver $n;
}

$primero: Puerta[] = [];
$segundo: Puerta[] = [];
$resultado: Puerta[] = [];
$acarreo: Puerta = nuevo Puerta();
para ($i: numero = 0; $i < $$BITS; $i++) {
  $a: Puerta = nuevo Puerta();
  $b: Puerta = nuevo Puerta();
  $noAmbos: Puerta = nand($a, $b);
  $distintos: Puerta = nand(nand($a, $noAmbos), nand($b, $noAmbos));
  $noPasa: Puerta = nand($distintos, $acarreo);
  $resultado.agregar(nand(nand($distintos, $noPasa), nand($acarreo, $noPasa)));
  $acarreo = nand($noAmbos, $noPasa);
  $primero.agregar($a);
  $segundo.agregar($b);
}
$resultado.agregar($acarreo);

$correctas: numero = 0;
para ($n: numero = 1; $n <= $$SUMAS; $n++) {
  $p: numero = azar(2 ** $$BITS);
  $q: numero = azar(2 ** $$BITS);
  cargar($primero, $p);
  cargar($segundo, $q);
  $suma: numero = lectura($resultado);
  si ($suma == $p + $q) $correctas++;
  si ($n % 4000 == 0) imprimir("{{$p}} + {{$q}} = {{$suma}}; van {{$correctas}} correctas y {{$conmutaciones}} conmutaciones");
}
