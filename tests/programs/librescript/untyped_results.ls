// Sin tipo de resultado se devuelve un Objeto, aunque siempre guarde lo mismo.
clase Punto {
    x: numero = 3;
    doble() { devolver este.x * 2; }
    yo() { devolver este; }
}
funcion fib($n: numero) {
    si ($n < 2) devolver $n;
    devolver fib($n - 1) + fib($n - 2);
}
funcion par($n: numero) { si ($n == 0) devolver verdadero; devolver impar($n - 1); }
funcion impar($n: numero) { si ($n == 0) devolver falso; devolver par($n - 1); }
funcion con($a: numero[], $x: numero) { $a.agregar($x); devolver $a; }
funcion igual($a: numero[]) { devolver con($a, 0); }
funcion tabla() { $t: texto[][] = [["a"], ["b", "c"]]; devolver $t; }
funcion sueltos() { devolver [1, "dos"]; }
funcion saludo($s: texto) { devolver "hola " + $s; }
funcion juntos() { devolver saludo("a") + saludo("b"); }
funcion mezcla($n: numero) { si ($n > 0) devolver fib($n); devolver saludo("cero"); }
funcion eterna(): Objeto { devolver eterna(); }
funcion casi($n: numero) { si ($n > 0) devolver eterna(); devolver 7; }
funcion nadie() { $p: Punto = nulo; devolver $p; }
funcion noNumero() { devolver 10 ** 400 - 10 ** 400; }

$a: numero[] = [];
$a = con($a, 1);
con($a, 2);
$a = igual($a);
$o: Objeto = con($a, 5);
$objetos: Objeto[] = con($a, 6);
$objetos.agregar("x");
imprimir($a, $o, $objetos, con($a, 7)[2], con($a, 8).longitud);
imprimir(fib(10), fib(10) + 1, fib(5) == fib(5), fib(5) != 5, fib(4) < fib(5), "n" + fib(3));
imprimir(par(10), !par(7), par(2) == fib(1), noNumero() == noNumero());
$t: texto[][] = tabla();
$filas: Objeto[][] = tabla();
imprimir($t[1][1], $filas, tabla(), sueltos());
imprimir(juntos(), saludo("x") + 1, saludo("x")[0], mezcla(6), mezcla(0), casi(0));
$p: Punto = nuevo Punto();
$q: Punto = $p.yo();
$algo: Objeto = $p;
imprimir($q == $p, $p.doble() + $algo.doble(), $p.yo().x, $p.yo(), nadie(), nadie() == nulo);
$textos: texto[] = con($a, 9);
