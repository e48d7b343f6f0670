/// Operands are evaluated left to right, and each is fixed when it is evaluated.
cofre datos = [10, 20, 30]
libro frase = "a"
coord i = 0, cuenta = 0
encantar coord tocar() puerta datos[0] += 1; frase = frase $+ "b"; i = (i + 1) % 3; crafteo 0 muro
encantar coord decir(coord n) puerta cartel("decir", n); crafteo n muro
encantar coord contar() puerta cuenta++; crafteo cuenta muro
encantar coord primero(cofre copia, coord extra) puerta cuenta++; tocar(); crafteo copia[0] + extra muro

cartel(datos[tocar()], datos, tocar(), datos)
cartel(frase $+ tocar() $+ frase)
datos[i] = tocar() + 5
cartel(datos, i)
datos[0] += tocar()
cartel(datos, primero(datos, tocar()))
datos[decir(1)] = decir(2)
datos[decir(2)] *= decir(3)
cartel(datos, decir(4) - decir(5))
frase = frase $+ tocar()
cartel(frase, datos[contar() - 1], contar())
datos = datos $+ [contar()] $+ [$# datos]
datos = datos $+ datos
cartel(datos)

coord n = 0
nether (n++ < 3 !! contar() > 0) cartel("n", n)
palanca n > 9 antorcha_redstone cartel("no")
trampa palanca n++ == 5 antorcha_redstone cartel("tampoco")
trampa palanca Apagado !! n++ > 0 !¡ --n == 3 antorcha_redstone cartel("sí", n)
cofre a = [1, 0]
cartel(a[a[1]]++, a[a[1]], a, a[--n - 1]--, a)
a[a[1] + 1] = a[0]++ + 10
cartel(a)

cofre filas = [{* x: 1 *}, {* x: 2 *}]
coord cual = 0
yunque (filas[cual]) puerta
    cual = 1
    coord filas = 7
    x += filas
muro
cartel(filas)
shulker r = {* b: 0, a: 0 *}
r = {* a: decir(1), b: decir(2) *}
cartel(r)
