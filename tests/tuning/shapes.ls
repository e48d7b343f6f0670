// Tables that are used as records, and others that could show that they are not.
funcion punto($x: numero, $nombre: texto): Objeto { devolver { x: $x, nombre: $nombre, activo: verdadero, extra: nulo }; }
funcion movido($p: Objeto, $paso: numero): Objeto { $p.x += $paso; $p.nombre = $p.nombre + "!"; devolver $p; }

$puntos: Objeto[] = [punto(1, "a"), { extra: [1], nombre: "b", activo: falso, x: 2 }];
funcion total(): numero {
    $suma: numero = 0;
    para ($i = 0; $i < $puntos.longitud; $i++) si ($puntos[$i].activo) $suma += $puntos[$i].x;
    devolver $suma;
}
$primero: Objeto = $puntos[0];
$puntos.agregar(movido($primero, 10));
$puntos[0].x = $puntos[0].x + $puntos[2].x;
$puntos[1].extra.agregar("dos");
$puntos[2].x++;
imprimir(total(), $primero.x, $puntos[2].nombre, $puntos[1].extra, $puntos[0].extra, $puntos[0].nombre == $primero.nombre);
imprimir($puntos.eliminarUltimo().x, $puntos[0].x < $puntos[1].x, $puntos[0].nombre < $puntos[1].nombre);

$variable: Objeto = { v: 1, w: 2 };
$variable.w = $variable.v;
$variable.v = "uno";
$variable.w = $variable.w + $variable.v;
$nodo: Objeto = { dentro: { n: 1 } };
$nodo.dentro.n += 1;
imprimir($variable.v, $variable.w, $nodo.dentro.n);

$crece: Objeto = { a: 1 };
$crece.b = 2;
$falta: Objeto = { a: 1 };
$clave: texto = "a";
$por_clave: Objeto = { a: 3 };
$distintas: Objeto[] = [{ a: 1, b: 2 }, { a: 1, c: 2 }];
$vacia: Objeto;
si (total() > 100) $vacia = { a: 1 };
$impresa: Objeto = { a: 1 };
imprimir($crece.b, $falta.z, $por_clave[$clave], $distintas[1].b, $vacia, $impresa);

$ficha: Objeto = { viaje: { medio: "tren", parada: { km: 3 } } };
$otra: Objeto = $ficha;
$otra.viaje.parada.km += 4;
$otra.nota = $ficha.viaje.parada.km;
$otra.vuelta = $otra.viaje;
$otra.viaje = { medio: "metro" };
imprimir($ficha.viaje.parada.km, $ficha.nota, $ficha.vuelta == nulo, $otra.nota, $otra.vuelta.parada.km, $otra.viaje.parada == nulo);

$cadena: Objeto = { largo: 0 };
para ($i = 1; $i <= 5; $i++) { $cadena.cabeza = { valor: $i, resto: $cadena.cabeza }; $cadena.largo++; }
imprimir($cadena.largo, $cadena.cabeza.resto.resto.resto.resto.valor);

funcion leer_temprana(): numero { devolver $temprana.n; }
imprimir(leer_temprana());
$temprana: Objeto = { n: 1 };
