// Inventa fórmulas químicas con paréntesis y las lee letra a letra para calcular su masa.
$$FORMULAS: numero = 200000;
$$SIMBOLOS: texto[] = ["H", "C", "N", "O", "Na", "Mg", "S", "Cl", "Ca", "Fe"];
$$MASAS: numero[] = [1, 12, 14, 16, 23, 24, 32, 35, 40, 56];
$semilla: numero = 1869;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion inventar($nivel: numero): texto {
    $formula: texto = "";
    para ($partes = 2 + azar(3); $partes > 0; $partes--) {
        si ($nivel < 2 && azar(5) == 0) $formula += "(" + inventar($nivel + 1) + ")";
        siNo $formula += $$SIMBOLOS[azar($$SIMBOLOS.longitud)];
        $veces: numero = 1 + azar(12);
        si ($veces > 1) $formula += aTxt($veces);
    }
    devolver $formula;
}

funcion masaAtomica($simbolo: texto): numero {
    para ($i = 0; $i < $$SIMBOLOS.longitud; $i++) {
        si ($$SIMBOLOS[$i] == $simbolo) devolver $$MASAS[$i];
    }
    devolver 0;
}

funcion masa($formula: texto): numero {
    $pila: numero[] = [0];
    $i: numero = 0;
    mientras ($i < $formula.longitud) {
        $letra: texto = $formula[$i++];
        si ($letra == "(") {
            $pila.agregar(0);
            continuar;
        }
        $parte: numero;
        si ($letra == ")") {
            $parte = $pila.eliminarUltimo();
        } siNo {
            $simbolo: texto = $letra;
            si ($i < $formula.longitud && $formula[$i] >= "a" && $formula[$i] <= "z") $simbolo += $formula[$i++];
            $parte = masaAtomica($simbolo);
        }
        $veces: numero = 0;
        mientras ($i < $formula.longitud && $formula[$i] >= "0" && $formula[$i] <= "9") {
            $veces = $veces * 10 + aNum($formula[$i++]);
        }
        si ($veces == 0) $veces = 1;
        $pila[$pila.longitud - 1] += $parte * $veces;
    }
    devolver $pila[0];
}

$total: numero = 0;
$mayor: numero = 0;
para ($n = 1; $n <= $$FORMULAS; $n++) {
    $formula: texto = inventar(0);
    $peso: numero = masa($formula);
    $total += $peso;
    si ($peso > $mayor) {
        $mayor = $peso;
        imprimir("La más pesada hasta la {{$n}}: {{$formula}} con {{$peso}}");
    }
}
imprimir("Masa total:", $total);
