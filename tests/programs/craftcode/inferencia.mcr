/// Element types that come from later use, from callers, and from routines.
encantar cofre vacio() crafteo []
encantar cofre agregar(cofre lista, libro x) crafteo lista $+ [x]
encantar cofre iguales(cofre a, coord n) crafteo [a[0]] * n
encantar cofre de_antes() crafteo tardio
redstone anotar(exactcoord nota) notas = notas $+ [nota]
redstone nunca(cofre a, inventario b, shulker c) cartel(a[0] + 1, b ©Þ 'x', c@nombre)
encantar shulker par(shulker r) crafteo {* r, r *}
encantar coord hondo(cofre a, coord n) puerta
    palanca n == 0 antorcha_redstone crafteo $# a
    crafteo hondo([], n - 1)
muro

cofre notas = []
cartel(de_antes())
cofre tardio = ['t']
notas = notas $+ [7]
anotar(8.5)
cartel(notas, de_antes())

cofre a = vacio(), b = vacio(), c = vacio()
a = a $+ ["x"]
b = b $+ [1.5]
cartel(a, b, c, agregar([], "y"), iguales(b, 2), iguales(a, 3))

cofre leido = []
repetidor (coord i = 0; i < 3; i++) puerta
    palanca $# leido > 0 antorcha_redstone cartel(leido[0] * 2, leido[0] < 1)
    leido = leido $+ [0.25]
muro

cofre tabla = [], fila
fila = [1, 2]
tabla = tabla $+ [fila] $+ [[]]
cartel(tabla, [[], [1], [2.5]], [0] * 2 $+ [0.5])

inventario palabras = {: :}
palanca !& (palabras ©Þ 'a') antorcha_redstone palabras = palabras ©+ "ab" ©+ 'a'
cartel(palabras, {: 'a' :} ©+ "bc", {: Encendido, Apagado :})

caja => shulker {* cofre cosas, libro nombre *}
lista => cofre
caja k
k@cosas = k@cosas $+ ['c']
lista uno = [1], dos = ["dos"]
shulker luego
luego = {* 1, 'x' *}
cartel(k, uno, dos, luego, par(luego)@1@1, hondo(["a"], 3))
cartel([k, {* ['d'], "otra" *}], [{* x: 1, y: 2 *}, {* y: 0.5, x: 3 *}])
