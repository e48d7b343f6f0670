// Reads a shape and an id. Each shape uses, in its own way, a table that is null if nobody has that id.
$forma: numero = aNum(leer());
$id: numero = aNum(leer());
$socios: Objeto[] = [{ id: 1, nombre: "Bea", cuota: 5 }, { id: 2, nombre: "Ana", cuota: 7 }];

funcion buscar($id: numero): Objeto {
    imprimir_si_hace_falta($id);
    para ($i = 0; $i < $socios.longitud; $i++) si ($socios[$i].id == $id) devolver $socios[$i];
    devolver nulo;
}
funcion imprimir_si_hace_falta($id: numero): vacio { si ($forma > 0) imprimir("busco", $id); }
funcion tarifa(): numero { imprimir("tarifa"); devolver 3; }
funcion quitar(): numero { si ($id > 2) $elegido = nulo; devolver 4; }
funcion subir(): vacio { $ajustes.nivel += tarifa(); }

$elegido: Objeto = buscar($id);
$huecos: Objeto[] = [nulo, $elegido];
$ultimo: Objeto;
para ($i = 0; $i < $socios.longitud; $i++) {
    si ($ultimo == nulo || $socios[$i].nombre > $ultimo.nombre) $ultimo = $socios[$i];
}
imprimir($elegido == nulo, $huecos[1] != nulo, $socios[0] == nulo, $ultimo.nombre);

si ($forma == 0) imprimir($elegido.nombre);
si ($forma == 1) imprimir(tarifa() + buscar($id).cuota);
si ($forma == 2) { $elegido.cuota = tarifa(); imprimir($elegido.cuota, $socios[1].cuota); }
si ($forma == 3) { $huecos[1].cuota += 1; imprimir($huecos[1].cuota); }
si ($forma == 4) { $elegido = $socios[0]; $elegido.cuota = quitar(); imprimir($elegido.cuota); }
si ($forma == 5) { $k: numero = 1; imprimir($huecos[$k++].id, $k); }
si ($forma == 6) { mientras ($elegido.cuota < 10) $elegido.cuota++; imprimir($elegido.cuota); }
si ($forma == 7 && $id > 2) subir();
$ajustes: Objeto = { nivel: 1 };
si ($forma == 7) { subir(); imprimir($ajustes.nivel); }

// This one is changed inside an entry.
$bolsa: Objeto = nulo;
si ($id == 2) $bolsa = { cosas: [1] };
si ($forma == 8) { $bolsa.cosas.agregar(tarifa()); imprimir($bolsa.cosas); }
