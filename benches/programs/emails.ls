// Revisa una lista de direcciones de correo, carácter a carácter, y cuenta los fallos de cada clase.

$$DIRECCIONES: numero = 600000;
$$NOMBRES: texto[] = ["ana", "bruno", "carmen", "diego", "elena", "fermin", "gloria", ""];
$$UNIONES: texto[] = [".", ".", "_", "-", "", "..", " "];
$$APELLIDOS: texto[] = ["rojas", "vega", "quintero", "luna92", "salazar", "paz@"];
$$DOMINIOS: texto[] = ["@aula.example", "@correo.facultad.example", "@biblioteca.example", "@servidor", ".example"];
$$VEREDICTOS: texto[] = ["Correctas", "Carácter prohibido", "Punto mal puesto", "Arroba mal puesta", "Sin dominio"];
$semilla: numero = 64;

funcion elegir($opciones: texto[]): texto {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $opciones[$semilla % $opciones.longitud];
}

funcion esCorriente($c: texto): booleano {
    devolver ($c >= "a" && $c <= "z") || ($c >= "0" && $c <= "9") || $c == "_" || $c == "-";
}

funcion revisar($direccion: texto): numero {
    $arrobas: numero = 0;
    $puntosDelDominio: numero = 0;
    $anterior: texto = ".";
    para ($i: numero = 0; $i < $direccion.longitud; $i++) {
        $c: texto = $direccion[$i];
        si ($c == "@") {
            $arrobas++;
        } siNo si ($c == ".") {
            si ($anterior == "." || $anterior == "@") { devolver 2; }
            si ($arrobas > 0) { $puntosDelDominio++; }
        } siNo si (!esCorriente($c)) {
            devolver 1;
        }
        $anterior = $c;
    }
    si ($arrobas != 1) { devolver 3; }
    si ($puntosDelDominio == 0) { devolver 4; }
    devolver 0;
}

$cuentas: numero[] = [0, 0, 0, 0, 0];
para ($n: numero = 0; $n < $$DIRECCIONES; $n++) {
    $direccion: texto = elegir($$NOMBRES) + elegir($$UNIONES) + elegir($$APELLIDOS) + elegir($$DOMINIOS);
    $cuentas[revisar($direccion)]++;
}
para ($i: numero = 0; $i < $cuentas.longitud; $i++) {
    imprimir($$VEREDICTOS[$i] + ":", $cuentas[$i]);
}
