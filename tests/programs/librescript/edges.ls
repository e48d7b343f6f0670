// The order within a place, falling through, texts, and long chains of records.
$a: numero[] = [1, 2, 3]
$i: numero = 0
funcion cambia(): numero { $a = [7, 8, 9, 10]; $i = 2; devolver 1 }
imprimir($a[cambia()])
$i = 0
$a[$i] += cambia()
$a[$i++] = $i
imprimir($a, $i, $a[$i - 1]++ + ++$a[$i - 1], $a[0] = $a[1] = 5)

funcion caer($n: Objeto): texto {
    $t: texto
    segun ($n) {
        caso 1: $t += "a"
        caso "dos": { $t += "b"; si ($n == 1) detener }
        caso nulo: $t += "c"
        pordefecto: $t += "d"
    }
    devolver $t
}
imprimir(caer(1), caer("dos"), caer(nulo), caer([1]))
para ($k = 0; $k < 4; $k++) segun ($k) { caso 0: continuar; caso 1: caso 2: imprimir("bajo", $k); caso 9: romper; }

no: booleano = no verdadero o falso y verdadero
y = 3; o = 4
imprimir(no, y + o, "{{{y}}} {{ 1 }} {{_x}} \{{y}} {{o}", '{{aTxt("}")}}', “a{{ y * 2 }}”.longitud, "año"[1][0])
imprimir(-2 ** 2, 2 ^ 3 ^ 2, 10 ** 21, 1 / 3 / 10 ** 7, -0, -4 % 2, 10 ** 400, Mate.raiz(-27, 3), aNum(" 1.e2 "), aBool(" FALSO "))
$mixto: arreglo[] = [[], [nulo]]
$vacio: matriz = [[], [1]]
imprimir($mixto, $vacio, [[], []].longitud, [1].eliminarUltimo(), $a == nulo)

$cadena: Objeto
para ($k = 0; $k < 300000; $k++) $cadena = {resto: [$cadena]}
$cadena = nulo
imprimir($a[$i / 2])
