// Lleva el Elo de un club de ajedrez: cada ronda ordena a los socios por inserción, empareja a los vecinos y ajusta sus puntos.
$$TEMPORADAS: numero = 70;
$$RONDAS: numero = 200;
$$SOCIOS: numero = 120;

$semilla: numero = 1960;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

funcion esperado($propio: numero, $rival: numero): numero {
    devolver 1 / (1 + Mate.potencia(10, ($rival - $propio) / 400));
}

funcion ordenar($socios: Objeto[]): Objeto[] {
    para ($i = 1; $i < $socios.longitud; $i++) {
        $socio: Objeto = $socios[$i];
        $j: numero = $i;
        mientras ($j > 0 && $socios[$j - 1].elo < $socio.elo) {
            $socios[$j] = $socios[$j - 1];
            $j--;
        }
        $socios[$j] = $socio;
    }
    devolver $socios;
}

$club: Objeto[] = [];
para ($i = 1; $i <= $$SOCIOS; $i++) {
    $club.agregar({ nombre: "Socio " + $i, fuerza: 1000 + azar(1000), elo: 1500, victorias: 0 });
}

para ($temporada = 1; $temporada <= $$TEMPORADAS; $temporada++) {
    para ($ronda = 0; $ronda < $$RONDAS; $ronda++) {
        para ($i = $ronda % 2; $i + 1 < $club.longitud; $i += 2) {
            $resultado: numero = 0;
            si (azar(1000) < 1000 * esperado($club[$i].fuerza, $club[$i + 1].fuerza)) {
                $resultado = 1;
                $club[$i].victorias++;
            } siNo {
                $club[$i + 1].victorias++;
            }
            $cambio: numero = 20 * ($resultado - esperado($club[$i].elo, $club[$i + 1].elo));
            $club[$i].elo += $cambio;
            $club[$i + 1].elo -= $cambio;
        }
        $club = ordenar($club);
    }
    imprimir("Temporada", $temporada);
    para ($i = 0; $i < 3; $i++) {
        $socio: Objeto = $club[$i];
        imprimir("  {{$socio.nombre}}: Elo {{$socio.elo - $socio.elo % 1}}, fuerza {{$socio.fuerza}}, {{$socio.victorias}} victorias");
    }
}
