// Only `Par` can do without its cells.
clase Par {
    a: numero;
    b: numero;
    constructor($a: numero, $b: numero) { este.a = $a; este.b = $b; }
    mas($otro: Par): Par { devolver nuevo Par(este.a + $otro.a, este.b + $otro.b); }
    mayor($otro: Par): Par { si ($otro.a > este.a) devolver $otro; devolver este; }
}
clase Bolsa {
    pares: Par[] = [];
    primero: Par = nuevo Par(0, 1);
    sacar(): Par { devolver este.pares.eliminarUltimo(); }
}
clase Cambiada { n: numero = 1; }
clase Comparada { n: numero = 2; }
clase Impresa { n: numero = 3; }
clase Guardada { n: numero = 4; }
clase Nula { n: numero = 5; }
clase Temprana { n: numero = 6; }

$bolsa: Bolsa = nuevo Bolsa();
$p: Par = $bolsa.primero;
para ($i = 0; $i < 20; $i++) {
    $p = $p.mas(nuevo Par($i, 2)).mayor(nuevo Par(9, 9));
    $bolsa.pares.agregar($p);
}
$bolsa.primero = $bolsa.sacar();
$bolsa.pares[0] = $bolsa.pares[5];
imprimir($bolsa.primero.a, $bolsa.pares[0].b, $bolsa.sacar().a, $bolsa.pares.longitud);

$c: Cambiada[] = [nuevo Cambiada()];
$otra: Cambiada = $c[0];
$otra.n++;
$guardada: Objeto = nuevo Guardada();
$nula: Nula;
imprimir($c[0].n, nuevo Comparada() == nuevo Comparada(), [nuevo Impresa()], $guardada.n, $nula);

funcion leer(): numero { devolver $temprana.n; }
imprimir(leer());
$temprana: Temprana = nuevo Temprana();
