// A field that is appended to, or passed to a method, beside calls that reach the same instance.
clase Cinta {
    datos: numero[] = [];
    letras: texto = "a";
    pasos: numero = 0;
    letra(): texto { este.pasos++; devolver "<" + este.letras.longitud + ">"; }
    borrar(): texto { este.letras = ""; devolver "!"; }
    porDentro(): texto { devolver este.borrar(); }
    con($a: numero[], $x: numero): numero[] { $a.agregar($x); devolver $a; }
    conLargo($a: numero[]): numero[] { $a.agregar(este.datos.longitud); devolver $a; }
    conOtra($a: numero[], $otra: Cinta): numero[] { $a.agregar($otra.datos.longitud); devolver $a; }
    turno(): numero { devolver ++este.pasos; }
    sumar($a: numero[]): numero { este.pasos++; devolver $a.longitud + $a[0]; }
    vaciar($a: numero[]): numero { este.datos = []; devolver $a.longitud; }
    anotar($a: numero[]): vacio { $a[0] = 99; este.pasos += $a.longitud; }
    probar(): vacio {
        este.letras = este.letras + este.letra() + este.letra();
        imprimir(este.letras);
        este.letras += este.porDentro();
        este.datos = este.con(este.datos, este.turno());
        este.datos = este.con(este.datos, este.datos.longitud);
        este.datos = este.conLargo(este.datos);
        este.datos = este.conOtra(este.datos, este);
        este.anotar(este.datos);
        imprimir(este.letras, este.sumar(este.datos), este.datos, este.pasos);
    }
}

$c: Cinta = nuevo Cinta();
funcion cambiar(): numero { $c = nuevo Cinta(); devolver 7; }
funcion avisar($x: texto): texto { imprimir($x); devolver $x; }

$c.probar();
$d: Cinta = $c;
$c.datos = $c.con($c.datos, $d.datos.longitud);
$c.datos = $c.con($c.datos, cambiar());
imprimir($c.datos, $d.datos, $d.sumar($d.datos), $d.vaciar($d.datos), $d.datos);
$d = nulo;
$d.letras += avisar("nunca") + $c.letra();
