// Escribe direcciones IP, algunas con erratas, las vuelve a leer y cuenta cuántas caen en cada subred.
$$DIAS: numero = 20;
$$VISITAS: numero = 10000;
$$REDES: texto[] = ["10.0.0.0", "64.0.0.0", "172.16.0.0", "192.0.0.0"];
$$PREFIJOS: numero[] = [8, 2, 12, 4];
$semilla: numero = 791;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion inventar(): texto {
    $ip: texto = aTxt(azar(260));
    para ($i: numero = 0; $i < 3; $i++) {
        $errata: numero = azar(60);
        si ($errata == 0) $ip += ",";
        siNo si ($errata == 1) $ip += "..";
        siNo $ip += ".";
        $ip += azar(260);
    }
    devolver $ip;
}

// Da la dirección como número, o -1 si está mal escrita.
funcion valorDe($ip: texto): numero {
    $valor: numero = 0;
    $octetos: numero = 0;
    $trozo: texto = "";
    para ($i: numero = 0; $i <= $ip.longitud; $i++) {
        si ($i == $ip.longitud || $ip[$i] == ".") {
            si ($trozo == "") devolver -1;
            $octeto: numero = aNum($trozo);
            si ($octeto > 255) devolver -1;
            $valor = $valor * 256 + $octeto;
            $octetos++;
            $trozo = "";
        } siNo si ($ip[$i] >= "0" && $ip[$i] <= "9") {
            $trozo += $ip[$i];
        } siNo {
            devolver -1;
        }
    }
    si ($octetos != 4) devolver -1;
    devolver $valor;
}

$bases: numero[] = [];
$tamaños: numero[] = [];
para ($r: numero = 0; $r < $$REDES.longitud; $r++) {
    $bases.agregar(valorDe($$REDES[$r]));
    $tamaños.agregar(2 ** (32 - $$PREFIJOS[$r]));
}
para ($dia: numero = 1; $dia <= $$DIAS; $dia++) {
    $cuentas: numero[] = [0, 0, 0, 0];
    $malas: numero = 0;
    para ($v: numero = 0; $v < $$VISITAS; $v++) {
        $valor: numero = valorDe(inventar());
        si ($valor < 0) {
            $malas++;
            continuar;
        }
        para ($r: numero = 0; $r < $bases.longitud; $r++) {
            si ($valor - $valor % $tamaños[$r] == $bases[$r]) $cuentas[$r]++;
        }
    }
    imprimir("Día {{$dia}}: {{$cuentas}} y {{$malas}} mal escritas");
}
