encantar inventario multiplos(coord paso, tope)
puerta
    inventario todos = {: :}
    repetidor (coord n = 0; n < tope; n += paso) todos = todos ©+ n
    crafteo todos
muro

encantar coord huella(inventario numeros)
puerta
    cofre orden = horno(inventario, cofre, numeros)
    coord suma = $# numeros
    repetidor (coord i = 0; i < $# orden; i++) suma = (suma * 31 + orden[i]) % 1000003
    crafteo suma
muro

cofre topes = [0, 1, 12, 1022, 1024, 1536, 60000]
repetidor (coord par = 0; par < 49; par++)
puerta
    inventario a = multiplos(2, topes[par // 7]), b = multiplos(3, topes[par % 7])
    inventario union = a ©µ b
    cartel(huella(union), huella(a ©¡ b), huella(a ©- b), a == b, a ©µ b == b ©µ a, union ©Þ 9)
    union = union ©+ -1 ©- 6
    a = a ©µ b
    b = b ©- {: 0, 3, 4 :}
    cartel(huella(union), huella(a), huella(b))
muro
inventario nombres = {: "eva", "ana", "eva" :}
nombres = nombres ©µ {: "luz", "ana" :}
cartel(nombres, nombres ©¡ {: "luz" :})
