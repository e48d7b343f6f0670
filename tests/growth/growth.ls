$$N: numero = 1000;
$global: numero[] = [];
$frase: texto = "";
$pasos: numero = 0;

clase Caja {
    datos: numero[] = [];
    letras: texto = "";
    guardar($x: numero) { este.datos.agregar($x); este.letras += "é"; }
    filas: texto[] = [""];
    usos: numero = 0;
    letra(): texto { este.usos++; devolver "í"; }
    con($a: numero[], $x: numero): numero[] { $a.agregar($x); devolver $a; }
    mirar($a: numero[], $i: numero): numero { este.usos++; devolver $a[$i]; }
    crecer($x: numero): numero {
        este.letras += este.letra();
        este.filas[0] += este.letra();
        este.datos = este.con(este.datos, este.datos.longitud);
        devolver este.mirar(este.datos, $x);
    }
    verDatos(): numero[] { devolver este.datos; }
    verLetras(): texto { devolver este.letras; }
}

funcion con($a: numero[], $x: numero): numero[] { $a.agregar($x); devolver $a; }
funcion sinTipo($a: numero[], $x: numero) { $a.agregar($x); devolver $a; }
funcion sinTipo2($s: texto) { devolver $s + "ü"; }
funcion leer($a: arreglo, $i: numero): numero { devolver $a[$i] + $a.longitud; }
funcion con2($s: texto, $c: texto): texto { devolver $s + $c; }
funcion datosDe($c: Caja): numero[] { devolver $c.datos; }
funcion dato($c: Caja, $i: numero): numero { $datos: numero[] = $c.datos; devolver $datos[$i]; }
funcion apilar($p: Objeto, $x: numero): Objeto { $p.datos.agregar($x); devolver $p; }
funcion encolar($c: Objeto, $x: numero): Objeto { $c.numeros.agregar($x); devolver $c; }
funcion paso(): numero { $pasos++; devolver $pasos % 7 + $global[0]; }
funcion anotar($x: numero) { $global.agregar($x); $frase = $frase + "á" + "b"; }
funcion buscar($a: numero[], $x: numero, $bajo: numero, $alto: numero): numero {
    $pasos++;
    si ($bajo >= $alto) devolver $bajo;
    $medio: numero = ($bajo + $alto - ($bajo + $alto) % 2) / 2;
    si ($a[$medio] < $x) devolver buscar($a, $x, $medio + 1, $alto);
    devolver buscar($a, $x, $bajo, $medio);
}

$a: numero[] = [];
$b: numero[] = [];
$m: numero[][] = [[], []];
$s: texto = "";
$t: texto = "";
$caja: Caja = nuevo Caja();
$ficha: Objeto = { lista: [], nombre: "" };
$tabla: Objeto = {};
$pila: Objeto = { datos: [] };
$cola: Objeto = { numeros: [], lineas: [""] };
$cadena: Objeto = nulo;
$nota: Objeto = { medido: "", copiado: "", copia: "", comparado: "" };
para ($i = 0; $i < $$N; $i++) {
    $a = con($a, $i);
    $m[$i % 2].agregar($i);
    $s += "ñ€";
    $t = con2($t, "ú");
    $b = sinTipo($b, $i);
    $t = sinTipo2($t);
    anotar($i);
    $global = con($global, $i);
    $caja.datos = $caja.con($caja.datos, $i);
    $caja.letras = $caja.letras + $caja.letra() + $i;
    $pasos += $caja.crecer($i) + $caja.mirar($caja.datos, $i);
    $pasos += $caja.verDatos()[$i];
    $caja.guardar($i);
    $caja.datos.agregar($caja.verDatos().longitud);
    $pasos += dato($caja, $i) + datosDe($caja)[$i] + buscar($caja.verDatos(), $i, 0, $i);
    $caja.datos = con($caja.datos, $i);
    $ficha.lista.agregar($i);
    $ficha.nombre += "ó";
    $ficha.nombre += "o" + paso();
    $caja.letras += "a" + paso();
    $m[0] = con($m[0], paso());
    $nota.medido += "é";
    $nota.copiado += "é";
    $nota.comparado += "é";
    $pila = apilar($pila, $i);
    $cola = encolar($cola, $i);
    $cola.lineas[0] += "e" + paso();
    $cadena = { valor: $i, resto: $cadena };
    $tabla["k" + ($$N - $i)] = $i;
}
$suma: numero = 0;
para ($i = 0; $i < $s.longitud; $i++) si ($s[$i] == "ñ") $suma++;
para ($i = 0; $i < $ficha.lista.longitud; $i++) {
    $suma += buscar($a, $i, 0, $$N) + buscar($global, $i, 0, $$N) + buscar($caja.datos, $i, 0, $$N);
    $suma += leer($a, $i) + $m[$i % 2][0] + $ficha.lista[$i];
    $cadena = { valor: $cadena.valor, resto: $cadena.resto, cola: $cola };
    $suma += $cadena.cola.numeros[$i] + $pila.datos[$i] + $cola.lineas[0].longitud;
    $nota.copia = $nota.copiado;
    si ($nota.comparado == $tabla.k1 || $i < $nota.medido.longitud) $suma++;
    si ($ficha.nombre[$i] == "ó") $suma++;
    $suma += $caja.verDatos()[$i] + $caja.verDatos().longitud;
    si ($caja.verLetras()[$i] == "é") $suma++;
}
imprimir($suma, $b.longitud, $t.longitud, $frase.longitud, $caja.letras.longitud, $tabla.k1);
