/// Values that share memory, and leave their scopes by every way there is.
cofre global = [1, 2]
encantar cofre soltar() puerta global = [0]; crafteo [9] muro
encantar cofre crecer(cofre a) crafteo a $+ [7]
encantar cofre unir(cofre a, cofre b) crafteo a $+ b
encantar libro primero(cofre nombres) puerta
    libro nombre = nombres[0] $+ "!"
    repetidor (coord i = 0; i < 3; i++) puerta
        cofre resto = nombres $+ [nombre]
        puerta
            pluma resto = 'x'
            coord nombre = i
            palanca nombre == 0 antorcha_redstone slime
            palanca nombre == 1 antorcha_redstone crafteo nombres[0] $+ resto
        muro
    muro
    crafteo nombre
muro
madera
    global = global $+ [3]
    cofre copia = global
    cofre junto = copia $+ soltar()
    cofre x = [1] * 2
    cofre y = x
    cofre ambos = unir(x, crecer(y))
    cartel(junto, ambos, global, primero(["a" $+ 1]), crecer([5])[1], {* "t" $+ 1, [2] *}@0)
    coord n = 1
    n = n++
    global = global
    cartel(n)
