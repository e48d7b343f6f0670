// A field is an argument of a function that changes a global and another field.
clase Ficha { nombre: texto = "ana"; visitas: numero = 0; }
$total: numero = 1;
$ficha: Ficha = nuevo Ficha();
funcion visitar($nombre: texto, $antes: numero): numero {
    $total += 10;
    $ficha.visitas++;
    devolver $nombre.longitud + $antes;
}
imprimir(visitar($ficha.nombre, $total), visitar($ficha.nombre, $total), $total, $ficha.nombre, $ficha.visitas);
{
    // The same with the variables of a block.
    $cuenta: numero = 1;
    $otra: Ficha = nuevo Ficha();
    funcion contar($nombre: texto, $antes: numero): numero {
        $cuenta += 10;
        $otra.visitas++;
        devolver $nombre.longitud + $antes;
    }
    funcion repetir(): vacio { imprimir(contar($otra.nombre, $cuenta), $cuenta, $otra.nombre); }
    repetir();
    repetir();
}
