// An instance that is reached again while it is in use.
$actual: Caja;
clase Caja {
    n: numero = 1
    nombre: texto = "a"
    lista: numero[] = [0, 1]
    otra: Caja
    dato
    subir(): numero { este.n++; devolver este.n }
    sumar($x: numero): numero { este.n += $x; devolver este.n }
    copiar($c: Caja) { este.n = $c.n + 1; este.lista = $c.lista; este.nombre += $c.nombre }
    porGlobal() { este.n = 10; $actual.n++; este.lista.agregar($actual.lista.longitud) }
    cambiar(): numero { $actual = nuevo Caja(); devolver este.n }
    anidada(): numero {
        funcion mas() { este.n += 100 }
        mas()
        devolver este.n
    }
    clone(): texto { devolver este.nombre }
    new(): numero { devolver este.sumar(este.subir()) + este.n }
    tomar($l: numero[]): numero { este.lista[0] = 50; devolver $l[0] }
}
$c = nuevo Caja()
$c.otra = $c
$actual = $c
imprimir($c.n, $c.subir(), $c.n, $c.sumar($c.subir()), $c.sumar($c.n))
$c.copiar($c)
$c.porGlobal()
imprimir($c.n, $c.lista, $c.clone())
$c.otra.otra.n = $c.otra.n * 2
$c.n += $c.otra.n
$c.n += $c.subir()
$c.lista[$c.lista[1]] = $c.subir()
$c.lista.agregar($c.subir())
$c.lista.agregar($c.lista.eliminarUltimo() + $c.lista.eliminarUltimo())
$c.nombre += $c.nombre + $c.subir()
imprimir($c.n, $c.lista, $c.nombre, $c.tomar($c.lista), $c.lista[0])
$actual.n = $actual.cambiar() + 1
imprimir($c.n, $actual.n, $actual.cambiar(), $c.anidada(), $c.new())
segun ($c.nombre) { caso "x": romper; pordefecto: $c.nombre = "b" }
para ($i = 0; $i < $c.lista.longitud; $i++) si ($i == 0) $c.lista.agregar(7)
imprimir($c.lista, $c.nombre, nuevo Caja().subir(), ($c = $c.otra).n)

$o: Objeto = $c
$o.dato = $o
$o.dato.dato = {lista: [1], n: 2}
$o.dato.lista.agregar($o.dato.n++)
$o.dato.n += 10
$o.lista[0] = $o.subir()
$o.lista.agregar(3)
imprimir($c.dato.lista, $c.dato.n, $c.lista, $o.lista.eliminarUltimo(), $o.sumar(1), $o.copiar($o), $o.lista.longitud())
$cosas: Objeto[] = [1]
$cosas[0] = $cosas
$cosas.agregar($cosas)
$cosas[1][0][0] = "x"
imprimir($cosas)
$o.subir(1)
