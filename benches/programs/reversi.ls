// Enfrenta en el reversi a dos jugadores golosos: las negras quieren voltear muchas fichas y las blancas aprecian los bordes.

$$PARTIDAS: numero = 700;
$$RUMBOS: numero[][] = [[-1, -1], [-1, 0], [-1, 1], [0, -1], [0, 1], [1, -1], [1, 0], [1, 1]];
$semilla: numero = 1883;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Tablero {
    #casillas: numero[][];

    constructor() {
        para ($f: numero = 0; $f < 8; $f++) este.#casillas.agregar([0, 0, 0, 0, 0, 0, 0, 0]);
        este.#casillas[3][3] = 2;
        este.#casillas[4][4] = 2;
        este.#casillas[3][4] = 1;
        este.#casillas[4][3] = 1;
    }

    // Las fichas rivales que quedan encerradas en un rumbo.
    #encerradas($f: numero, $c: numero, $rumbo: numero[], $color: numero): numero {
        $cuenta: numero = 0;
        mientras (verdadero) {
            $f += $rumbo[0];
            $c += $rumbo[1];
            si ($f < 0 || $f > 7 || $c < 0 || $c > 7 || este.#casillas[$f][$c] == 0) devolver 0;
            si (este.#casillas[$f][$c] == $color) devolver $cuenta;
            $cuenta++;
        }
    }

    ganancia($f: numero, $c: numero, $color: numero): numero {
        si (este.#casillas[$f][$c] != 0) devolver 0;
        $total: numero = 0;
        para ($r: numero = 0; $r < 8; $r++) $total += este.#encerradas($f, $c, $$RUMBOS[$r], $color);
        devolver $total;
    }

    colocar($f: numero, $c: numero, $color: numero): vacio {
        para ($r: numero = 0; $r < 8; $r++) {
            $n: numero = este.#encerradas($f, $c, $$RUMBOS[$r], $color);
            para ($k: numero = 1; $k <= $n; $k++) este.#casillas[$f + $k * $$RUMBOS[$r][0]][$c + $k * $$RUMBOS[$r][1]] = $color;
        }
        este.#casillas[$f][$c] = $color;
    }

    fichas($color: numero): numero {
        $total: numero = 0;
        para ($f: numero = 0; $f < 8; $f++)
            para ($c: numero = 0; $c < 8; $c++)
                si (este.#casillas[$f][$c] == $color) $total++;
        devolver $total;
    }
}

funcion mover($tablero: Tablero, $color: numero): booleano {
    $mejor: numero = 0;
    $fila: numero = 0;
    $columna: numero = 0;
    para ($f: numero = 0; $f < 8; $f++) {
        para ($c: numero = 0; $c < 8; $c++) {
            $nota: numero = $tablero.ganancia($f, $c, $color);
            si ($nota == 0) continuar;
            si ($color == 2 && ($f == 0 || $f == 7)) $nota += 3;
            si ($color == 2 && ($c == 0 || $c == 7)) $nota += 3;
            $nota = $nota * 10 + azar(15);
            si ($nota > $mejor) {
                $mejor = $nota;
                $fila = $f;
                $columna = $c;
            }
        }
    }
    si ($mejor > 0) $tablero.colocar($fila, $columna, $color);
    devolver $mejor > 0;
}

$blancasGanan: numero = 0;
para ($partida: numero = 1; $partida <= $$PARTIDAS; $partida++) {
    $tablero: Tablero = nuevo Tablero();
    $pases: numero = 0;
    para ($color: numero = 1; $pases < 2; $color = 3 - $color) {
        si (mover($tablero, $color)) $pases = 0;
        siNo $pases++;
    }
    $negras: numero = $tablero.fichas(1);
    $blancas: numero = $tablero.fichas(2);
    si ($blancas > $negras) $blancasGanan++;
    imprimir("Partida {{$partida}}: negras {{$negras}}, blancas {{$blancas}}");
}
imprimir("Las blancas ganan", $blancasGanan);
