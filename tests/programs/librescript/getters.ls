// Lo que da un método es una copia de ese momento, aunque el índice cambie el original.
clase Caja {
    datos: numero[] = [1, 2, 3];
    ver(): numero[] { devolver este.datos; }
    cambiar(): numero { este.datos = [7, 8]; devolver 2; }
}
$letras: texto = "abc";
funcion verLetras(): texto { devolver $letras; }
funcion vaciar(): numero { $letras = ""; devolver 1; }

$caja: Caja = nuevo Caja();
imprimir($caja.ver()[$caja.cambiar()], $caja.ver().longitud);
imprimir(verLetras()[vaciar()], verLetras().longitud);
$caja = nulo;
imprimir($caja.ver()[0]);
