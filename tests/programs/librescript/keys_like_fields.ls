// Keys that have the names of a class's fields, in tables and in instances, one inside another.
clase Caja {
    datos: Objeto = { medio: { nombre: "caja", datos: [] } };
    nombre: texto = "";
}
$tabla: Objeto = { datos: { medio: { nombre: "tabla", datos: [] } } };
$copia: Objeto = $tabla;
$caja: Objeto = nuevo Caja();
$envuelta: Objeto = { datos: $caja };

$tabla.datos.medio.nombre = "nueva";
$tabla.datos.medio.datos.agregar($tabla.datos.medio.nombre);
$tabla.datos.medio.datos.agregar($tabla.datos.medio.datos.longitud);
$envuelta.datos.datos.medio.nombre += "!";
$envuelta.datos.datos.medio.datos.agregar(7);
imprimir($tabla.datos.medio.datos, $copia.datos.medio.nombre, $copia.datos.medio.datos.longitud);
imprimir($caja.datos.medio.nombre, $caja.datos.medio.datos, $envuelta.datos == $caja);
imprimir($tabla.datos.medio.datos.eliminarUltimo(), $tabla.datos.medio.datos);
