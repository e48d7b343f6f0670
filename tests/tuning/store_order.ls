// Reads a shape. Each stores into a place that is not there, which is a fault only once `dicho` has run.
$forma: numero = aNum(leer());
funcion dicho(): numero { imprimir("dicho"); devolver 0; }
$filas: numero[][] = [[1]];
$cubo: numero[][][] = [[[1]]];
$cosa: Objeto = { nada: nulo, filas: [[1]] };
si ($forma == 0) $filas[3][dicho()] = 1;
si ($forma == 1) $filas[0.5][dicho()] = 1;
si ($forma == 2) $filas[0.5][0] = dicho();
si ($forma == 3) $filas[0.5].agregar(dicho());
si ($forma == 4) $cubo[4][dicho()].agregar(1);
si ($forma == 5) $cosa.nada.x[dicho()] = 1;
si ($forma == 6) $cosa.filas[4][dicho()] = 1;
si ($forma == 7) $cosa.filas[0.5][0] = dicho();
si ($forma == 8) $cosa.filas[4][dicho()].eliminarUltimo();
