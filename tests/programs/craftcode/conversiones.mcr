cartel(horno(libro, coord, "+0x1F"), horno(libro, coord, "-9223372036854775808"), horno(libro, exactcoord, " 7 "))
cartel(horno(libro, exactcoord, "-1.5e2"), horno(libro, lampara, " Apagado"), horno(libro, pluma, "ñ"))
cartel(horno(libro, temperatura, "-3.5K"), horno(temperatura, coord, -3.9F), horno(exactcoord, temperatura, 1.5))
cartel(horno(exactcoord, lampara, 0.1), horno(lampara, exactcoord, Encendido), horno(exactcoord, libro, 3), horno(libro, coord, '5'))
cartel(horno(libro, cofre, "año"), horno(cofre, inventario, ["b", "a", "b"]), horno(inventario, cofre, {: 2, 1 :}))
cartel(horno(cofre, libro, [1.0]) $+ horno(shulker, libro, {* 'a' *}), horno(cofre, cofre, [1]), horno(pluma, libro, 'x'))
cartel(-0.0, 1e22, 1e-7, 5e-324 > 0, 123456789.125, 0.1 * 3, -4.0 % 2, 4.0 % -2, -0.5 // 1, 9007199254740993 / 1)
cartel(-9223372036854775808 % -1, "" $@ "", "año" $@ "o", "a" $@ "ab", [1, 2] * 0, [[1]] * 2, -(2C), 0C < 274K)
librero sin_ruta
pluma blanco
shulker vacio
cartel(sin_ruta, [blanco], vacio, stack(cofre), stack({* 'a', {* 1, Apagado *} *}))
