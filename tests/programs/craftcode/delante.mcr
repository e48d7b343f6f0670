encantar coord cubeta(coord n) crafteo n % 2
encantar coord ruidosa(coord n)
puerta
    cartel("busca", n)
    crafteo n % 2
muro

libro frase = "o"
frase = 'ñ' $+ frase
frase = "a" $+ frase
libro antes = frase
frase = frase $+ frase
frase = '€' $+ frase
frase = 12 $+ "é" $+ frase
antes = "😀" $+ antes
cartel(frase, antes, -7 $+ "|" $+ 0 $+ 'ñ' $+ frase $₡ 3)
cartel(frase $@ '€', frase $@ "oa", antes $@ '€', "a¬" $@ '€', "aab aaab" $@ "aaab", "aa" $@ "aab", "a" $@ "")

cofre pila = ["fondo"]
cofre copia = pila
pila = [frase] $+ pila
pila = [pila[1] $+ "!"] $+ pila
cartel(pila, copia)

cofre cubetas = [[0], [1]]
repetidor (coord n = 2; n < 6; n++) cubetas[cubeta(n)] = cubetas[cubeta(n)] $+ [n]
cubetas[ruidosa(6)] = cubetas[ruidosa(6)] $+ [6]
cartel(cubetas)
