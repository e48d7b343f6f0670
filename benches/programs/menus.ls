// Arma menús con submenús como objetos anidados, los escribe en formato JSON y mide el anidamiento del texto.
$$MENUS: numero = 21000;
$$TITULOS: texto[] = ["Archivo", "Editar", "Ver", "Buscar", "Guardar como", "Ventana", "Ayuda", "Salir"];

$semilla: numero = 2001;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion armar($nivel: numero): Objeto {
    $titulo: texto = $$TITULOS[azar(8)];
    si ($nivel == 0 || azar(4) == 0) devolver { titulo: $titulo, orden: azar(1000), activa: azar(3) > 0 };
    $opciones: Objeto[] = [];
    para ($faltan = 2 + azar(3); $faltan > 0; $faltan--) $opciones.agregar(armar($nivel - 1));
    devolver { titulo: $titulo, opciones: $opciones };
}

funcion escribir($menu: Objeto): texto {
    $json: texto = '{"titulo":"' + $menu.titulo + '",';
    si ($menu.opciones == nulo) {
        $json += '"orden":' + $menu.orden;
        si ($menu.activa) devolver $json + ',"activa":true}';
        devolver $json + ',"activa":false}';
    }
    $json += '"opciones":[';
    para ($i = 0; $i < $menu.opciones.longitud; $i++) {
        si ($i > 0) $json += ",";
        $json += escribir($menu.opciones[$i]);
    }
    devolver $json + "]}";
}

funcion anidamiento($json: texto): numero {
    $abiertos: numero = 0;
    $mayor: numero = 0;
    para ($i = 0; $i < $json.longitud; $i++) {
        segun ($json[$i]) {
            caso "{":
            caso "[":
                $abiertos++;
                si ($abiertos > $mayor) $mayor = $abiertos;
                romper;
            caso "}":
            caso "]":
                $abiertos--;
        }
    }
    devolver $mayor;
}

$caracteres: numero = 0;
$niveles: numero = 0;
para ($n = 1; $n <= $$MENUS; $n++) {
    $json: texto = escribir(armar(1 + azar(4)));
    $caracteres += $json.longitud;
    $niveles += anidamiento($json);
    si ($n % 500 == 0) imprimir($json);
}
imprimir($caracteres, "caracteres y", $niveles, "niveles en total");
