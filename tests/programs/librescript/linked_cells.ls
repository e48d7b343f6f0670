// Fields reached through two instances, and a getter that needs its receiver only to be there.
clase Nodo {
    nombre: texto = "a";
    letras: texto[] = ["x", "y"];
    siguiente: Nodo;
    letra(): texto { devolver este.letras[0]; }
    comunes(): texto[] { devolver $raiz.letras; }
}

$raiz: Nodo = nuevo Nodo();
$nodo: Nodo = $raiz;
$nodo.siguiente = $nodo;
$nodo.siguiente.nombre += $nodo.letra();
$nodo.siguiente.letras[1] += $nodo.letra();
imprimir($nodo.nombre, $nodo.comunes()[1], $nodo.siguiente.comunes().longitud);
$nodo.siguiente = nulo;
imprimir($nodo.siguiente.comunes()[0]);
