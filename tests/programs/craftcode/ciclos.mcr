/// Counted loops of every shape, and jumps through `gancho`.
encantar coord suma(coord desde, hasta) puerta
    coord total
    repetidor (coord i = desde; i <= hasta; i++) total += i % 7
    crafteo total
muro
encantar libro nombre(coord n) puerta
    gancho (n) puerta
        hilo 1; crafteo "uno"
        hilo 2, 3; crafteo "pocos"
        sensor; crafteo "muchos"
    muro
muro
encantar coord buscar(coord n) puerta
    nether (Encendido) puerta
        palanca n % 5 == 0 antorcha_redstone crafteo n
        n++
    muro
muro
libro visto
repetidor (coord i = 99999; i < 100001; i++) visto = visto $+ i * i $+ ' '
repetidor (coord i = 10; i > 0; i -= 4) visto = visto $+ i $+ ' '
repetidor (coord i = 0; 7 >= i; i += 3) visto = visto $+ i // 2 $+ ' '
repetidor (coord i = 1; i < 3; i++) repetidor (coord j = i; j <= i * 2; j++) visto = visto $+ j
repetidor (coord i = 0; i < 2; i++) visto = visto $+ '.'
cartel(visto)
coord tope = 5
repetidor (coord i = 0; i < tope; i++) tope--
cofre crece = [1]
repetidor (coord i = 0; i < $# crece; i++) palanca i < 3 antorcha_redstone crece = crece $+ [i]
cartel(tope, crece, suma(3, 9), nombre(1), nombre(3), nombre(9), buscar(11))

repetidor (coord i = 1; i < 20; i *= 2) puerta
    coord j = i
    coord i = 100
    palanca j == 4 antorcha_redstone slime
    gancho (j) puerta
        hilo 2; puerta
            repetidor (;;) puerta
                gancho (Encendido) puerta hilo i > 0; bedrock; hilo Apagado; slime; muro
                bedrock
            muro
            palanca i > 0 antorcha_redstone bedrock
            cartel("nunca")
        muro
        hilo 8; slime
        hilo tope + 14; cartel("calculado")
    muro
    cartel(j, i)
muro
obsidiana coord UNO = 1, OTRO = 1
gancho (tope - 1) puerta hilo UNO; cartel("uno"); hilo OTRO; cartel("otro"); muro
gancho (2) puerta hilo 2.0; cartel("dos"); hilo 2.5; sensor; cartel("no"); muro
activo tope-- observador tope > 0
cartel(tope)
