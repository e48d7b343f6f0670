/// Valid code that rustc or cc would warn of, or take for something else.
minecraft "Fin */ de \\"
sin_uso => coord
nunca => shulker {* coord a, librero b, pluma c *}
coord solo_escrita = 0
redstone escribir(coord ignorado, coord pisado) puerta pisado = 2; solo_escrita = pisado muro
encantar coord sin_fin(coord n) crafteo sin_fin(n + 1)
encantar coord divide(coord start, coord celsius) crafteo start // celsius
redstone nada();
redstone nada() puerta muro
coord x = 1, tarde, sobra
x = 2
x = x
palanca x > 1 antorcha_redstone tarde = 1 trampa tarde = 2
shulker r = {* a: 1, b: 2 *}
r@a = 5
coord suma = 0
repetidor (coord i = 0; i < 3; i++) suma += i
escribir(1, 1)
nada()
palanca x <= 9223372036854775807 !! x > 5 antorcha_redstone cartel(9223372036854775807 + x, 1 // 0, [1][3], x == x)
coord π = 3, а = 1, a = 2, µ = 4, nº = 5, 変数 = 6, sayǃ = 7, __ = 8, _1 = 9, g = 10, depth = 11, index = 12
cartel(π + а + a + µ + nº + 変数 + sayǃ + __ + _1 + g + depth + index, tarde, - -x, divide(7, 2), 1 / x, 20C)
cartel("sayǃ(\"x\") ǃ!(0); #[ǃ(1)] {} %s %n ??/ \0 fin") /// ǃ!(0); */ /* \
cartel()
/* ! and / first:
! not an inner doc
/ not a doc ??/
*/
stack(x)
puerta muro
