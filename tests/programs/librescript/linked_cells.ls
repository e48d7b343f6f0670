// Fields reached through two instances, and methods that need their receiver only to be there.
clase Nodo {
    nombre: texto = "a";
    letras: texto[] = ["x", "y"];
    siguiente: Nodo;
    letra(): texto { devolver este.letras[0]; }
    comunes(): texto[] { devolver $raiz.letras; }
    avanzar(): Nodo { este.nombre += "d"; devolver este.siguiente; }
    doble($n: numero): numero { devolver 2 * $n; }
    crecer() { este.nombre += "b"; imprimir($raiz.doble(1)); }
    seguir() { este.nombre += "c"; imprimir(cuatro()); }
}

funcion cuatro(): numero { devolver $raiz.doble(2); }

$raiz: Nodo = nuevo Nodo();
$nodo: Nodo = $raiz;
$nodo.siguiente = $nodo;
$nodo.siguiente.nombre += $nodo.letra();
$nodo.siguiente.letras[1] += $nodo.letra();
$nodo.crecer();
$nodo.seguir();
imprimir($nodo.avanzar().letra(), $nodo.avanzar().letras.longitud);
imprimir($nodo.nombre, $nodo.comunes()[1], $nodo.siguiente.comunes().longitud);
$nodo.siguiente = nulo;
imprimir($nodo.siguiente.comunes()[0]);
