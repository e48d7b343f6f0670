/// Builds and drops ten million strings.
coord total = 0
repetidor (coord i = 0; i < 10000000; i++) puerta
    libro nombre = "bloque " $+ i
    total += $# nombre
muro
cartel(total)
