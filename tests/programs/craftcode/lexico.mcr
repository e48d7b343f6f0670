// Every accepted spelling, and what `//`, `@` and a line break mean in each place.
inventario a = { : 1, 2 : }, b = {: 2, 3 :}
cartel(a @+ 5, a @- 1, a @u b, a @μ b, a ©μ b, a @i b, a @ι b, a @p 1, a ©þ 7, @e a, @ε b, ©e a) // comment
cartel("abc" $¢ 1, "abc" $℄ 2, ¢# '1', ¢â 'ñ', ¢Ã 'Á', ¢ã 'Á', 1 >< 2)
cartel(Encendido ¡¡ Apagado, Apagado !| Encendido, Apagado ¡! Apagado, ¡& Apagado, Encendido ¡@ Encendido)
shulker p = { * i: 1, e: 2 * }
coord x // comment
x = 17 // 5 /// comment
x++ // comment
x //= 2
cartel(p@i, p@e, x) //= comment
nether (x < 3) // comment
    x++
x = x
    /* between */ * 10
    + 1
--x
cartel(x,
    x
    - 1)
palanca x > 0 antorcha_redstone puerta cartel("a") muro; trampa cartel("b")
palanca x < 0 antorcha_redstone cartel("c") trampa cartel("d")

coord fo = 1, fe = 2, fr = 3
librero fa = { / "lexico.txt", 'E' / }
fn "otro.txt"
fo fa
fa fe fo + fe
fa fw 'x'
cartel(fr fa, fr, fa)
fa fa "otro.txt"
cartel(fa)
fc fa
cartel('\'', "\"\\", ‘'’, “"”, 1e3, 2.5e-1, 0Xff, 1.5e1C)
