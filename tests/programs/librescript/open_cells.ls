// Fields that are read through a getter or a local, which need no copy unless the instance changes meanwhile.
clase Caja {
    datos: numero[] = [1, 2];
    filas: texto[] = [""];
    letra(): texto { este.datos[1] = 2; devolver "a"; }
    ver(): numero[] { devolver este.datos; }
    vaciar($a: numero[]): numero { este.datos = []; devolver $a.longitud; }
}

funcion datosDe($c: Caja): numero[] {
    devolver $c.datos;
}
funcion primero($c: Caja): numero { $datos: numero[] = $c.datos; devolver $datos[0]; }
funcion antes($c: Caja, $otra: Caja): numero {
    $datos: numero[] = $c.datos;
    $uno: numero = $datos[0];
    $otra.datos[0] = 9;
    devolver $uno + $c.datos[0];
}

$caja: Caja = nuevo Caja();
$caja.filas[0] += $caja.letra();
imprimir($caja.filas[0]);
$caja.datos.agregar($caja.ver().longitud);
imprimir(primero($caja), antes($caja, $caja), datosDe($caja)[2], $caja.vaciar($caja.ver()), $caja.datos.longitud);
$caja = nulo;
imprimir(datosDe($caja)[0]);
