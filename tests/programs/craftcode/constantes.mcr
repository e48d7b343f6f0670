casa
    obsidiana coord LADO = 4, AREA = LADO * LADO, MITAD = -AREA // 3, SIN_USO = 1
    obsidiana exactcoord MEDIO = LADO / 8
    obsidiana libro SALUDO = "hola " $+ LADO
    obsidiana cofre PRIMOS = [2, 3, 5]
    obsidiana inventario VOCALES = {: 'a', 'e' :}
    obsidiana shulker ORIGEN = {* x: 0, y: LADO *}
    obsidiana temperatura FRIO = -5C
    obsidiana lampara GRANDE = AREA > 10
    obsidiana coord ANTES = temprano()
    obsidiana coord DESPUES = 9
armadura
    encantar coord temprano() crafteo DESPUES + 1
    encantar coord total(cofre numeros) puerta
        obsidiana coord INICIO = 100
        coord suma = INICIO
        repetidor (coord i = 0; i < $# numeros; i++) suma += numeros[i]
        crafteo suma
    muro
madera
    cofre copia = PRIMOS
    copia[0] = AREA
    cartel(MITAD, MEDIO, SALUDO, $# SALUDO, SALUDO == "hola 4", "a" < SALUDO, SALUDO[0])
    cartel(PRIMOS, copia, PRIMOS == copia, total(PRIMOS), PRIMOS[2], VOCALES, ORIGEN, FRIO, GRANDE)
    cartel(ANTES, temprano(), -9223372036854775808, 3000000000 * 2, 2000000000 + 2000000000 > 0, [3000000000][0])
    gancho ("hola 4") puerta hilo SALUDO; cartel("saludo") muro
