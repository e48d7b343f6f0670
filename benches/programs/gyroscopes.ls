// Sigue con cuaterniones la orientación de un satélite que gira libre y cuenta las veces que se da la vuelta.
$$PRUEBAS: numero = 10;
$$PASOS: numero = 280000;
$$DT: numero = 0.001;

clase Cuaternion {
  r: numero;
  i: numero;
  j: numero;
  k: numero;

  constructor($r: numero, $i: numero, $j: numero, $k: numero) {
    este.r = $r;
    este.i = $i;
    este.j = $j;
    este.k = $k;
  }

  por($q: Cuaternion): Cuaternion {
    devolver nuevo Cuaternion(
      este.r * $q.r - este.i * $q.i - este.j * $q.j - este.k * $q.k,
      este.r * $q.i + este.i * $q.r + este.j * $q.k - este.k * $q.j,
      este.r * $q.j - este.i * $q.k + este.j * $q.r + este.k * $q.i,
      este.r * $q.k + este.i * $q.j - este.j * $q.i + este.k * $q.r);
  }

  unitario(): Cuaternion {
    $norma: numero = Mate.raiz(este.r * este.r + este.i * este.i + este.j * este.j + este.k * este.k);
    devolver nuevo Cuaternion(este.r / $norma, este.i / $norma, este.j / $norma, este.k / $norma);
  }
}

// Sus momentos de inercia son 1, 2 y 2.5, y empieza girando casi sobre el eje intermedio.
clase Satelite {
  orientacion: Cuaternion = nuevo Cuaternion(1, 0, 0, 0);
  wx: numero = 0.01;
  wy: numero;
  wz: numero = 0;

  constructor($giro: numero) {
    este.wy = $giro;
  }

  avanzar(): vacio {
    este.wx -= 0.5 * este.wy * este.wz * $$DT;
    este.wy += 0.75 * este.wz * este.wx * $$DT;
    este.wz -= 0.4 * este.wx * este.wy * $$DT;
    $giro: Cuaternion = nuevo Cuaternion(1, este.wx * $$DT / 2, este.wy * $$DT / 2, este.wz * $$DT / 2);
    este.orientacion = este.orientacion.por($giro).unitario();
  }

  alturaDeLaAntena(): numero {
    $q: Cuaternion = este.orientacion;
    devolver 1 - 2 * ($q.i * $q.i + $q.k * $q.k);
  }
}

para ($giro: numero = 1; $giro <= $$PRUEBAS; $giro++) {
  $satelite: Satelite = nuevo Satelite($giro);
  $derecho: booleano = verdadero;
  $vuelcos: numero = 0;
  $pasosDerecho: numero = 0;
  para ($paso: numero = 0; $paso < $$PASOS; $paso++) {
    $satelite.avanzar();
    $ahora: booleano = $satelite.alturaDeLaAntena() > 0;
    si ($ahora != $derecho) $vuelcos++;
    si ($ahora) $pasosDerecho++;
    $derecho = $ahora;
  }
  imprimir("A {{$giro}} rad/s: {{$vuelcos}} vuelcos, {{$pasosDerecho}} pasos con la antena arriba");
}
