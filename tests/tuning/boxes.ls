// Reads a shape and an index. Each shape uses, in its own way, arrays inside tables, or tables inside their own kind.
$forma: numero = aNum(leer());
$k: numero = aNum(leer());
funcion dicho($n: numero): numero { imprimir("dicho", $n); devolver $n; }

funcion insertar($nodo: Objeto, $clave: numero): Objeto {
    si ($nodo == nulo) devolver { clave: $clave };
    si ($clave < $nodo.clave) $nodo.menor = insertar($nodo.menor, $clave);
    siNo $nodo.mayor = insertar($nodo.mayor, $clave);
    devolver $nodo;
}
funcion enOrden($nodo: Objeto): texto {
    si ($nodo == nulo) devolver "";
    devolver enOrden($nodo.menor) + "{{$nodo.clave}} " + enOrden($nodo.mayor);
}
funcion contar($caja: Objeto): numero {
    $total: numero = 1;
    para ($i = 0; $i < $caja.dentro.longitud; $i++) $total += contar($caja.dentro[$i]);
    devolver $total;
}

// A copy never sees a change to its original.
$arbol: Objeto = insertar(insertar(insertar(nulo, 5), 2), 8);
$antes: Objeto = $arbol;
$arbol = insertar($arbol, 3);
$arbol.mayor.clave = 9;
$notas: numero[] = [7, 4];
$alumna: Objeto = { notas: $notas, motes: ["a"], tablero: [[1, 2], [3]], turno: 1, faltas: nulo };
$gemela: Objeto = $alumna;
$alumna.notas.agregar(10);
$alumna.notas[0] += 1;
$alumna.motes[0] += "ñ";
$alumna.tablero[1].agregar($alumna.motes[0].longitud);
$copia: numero[] = $alumna.notas;
$filas: numero[][] = $alumna.tablero;
$caja: Objeto = { dentro: [] };
para ($i = 0; $i < 3; $i++) $caja.dentro.agregar($caja);
$caja.dentro[1].dentro[0] = $caja;
imprimir(enOrden($antes) + "| " + enOrden($arbol), $notas, $copia, $filas, contar($caja));
imprimir($gemela.notas.longitud, $gemela.motes[0], $alumna.motes[0], $alumna.notas[$alumna.turno]);

si ($k == 1) $alumna.faltas = [0, 1];
si ($forma == 0) imprimir($alumna.notas[$k]);
si ($forma == 1) { $alumna.tablero[$k][dicho(0)] = dicho(6); imprimir($alumna.tablero[1][0]); }
si ($forma == 2) imprimir($alumna.faltas.longitud);
si ($forma == 3) imprimir(longitud($alumna.faltas));
si ($forma == 4) { $alumna.faltas.agregar(dicho(2)); imprimir($alumna.faltas[2]); }
si ($forma == 5) { para ($i = 0; $i < $k; $i++) imprimir($gemela.notas.eliminarUltimo()); }
si ($forma == 6) { si ($k == 1) $arbol.mayor.mayor = $arbol; $arbol.mayor.mayor.clave = dicho(0); imprimir(enOrden($arbol)); }
si ($forma == 7) { $donde: Objeto = "uno"; si ($k == 1) $donde = 1; imprimir($alumna.notas[$donde]); }
si ($forma == 8) {
    // Freeing this must not recurse.
    $cadena: Objeto = nulo;
    para ($i = 0; $i < 300000 && $k == 1; $i++) $cadena = { resto: $cadena, valor: $i };
    imprimir($cadena.resto.valor);
    $cadena = nulo;
}
