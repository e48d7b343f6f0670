// Simula el historial de un navegador con una lista doblemente enlazada: visitar, ir atrás e ir adelante.

$$SESIONES: numero = 2000;
$$ACCIONES: numero = 1000;
$semilla: numero = 404;

funcion azar($tope: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $tope;
}

clase Pagina {
    sitio: numero;
    anterior: Pagina;
    siguiente: Pagina;

    constructor($sitio: numero, $anterior: Pagina) {
        este.sitio = $sitio;
        este.anterior = $anterior;
    }
}

clase Historial {
    actual: Pagina;

    constructor() { este.actual = nuevo Pagina(0, nulo); }

    visitar($sitio: numero): vacio {
        $pagina: Pagina = nuevo Pagina($sitio, este.actual);
        este.actual.siguiente = $pagina;
        este.actual = $pagina;
    }

    atras($pasos: numero): vacio {
        para ($i: numero = 0; $i < $pasos && este.actual.anterior != nulo; $i++) {
            este.actual = este.actual.anterior;
        }
    }

    adelante($pasos: numero): vacio {
        para ($i: numero = 0; $i < $pasos && este.actual.siguiente != nulo; $i++) {
            este.actual = este.actual.siguiente;
        }
    }

    profundidad(): numero {
        $cuenta: numero = 0;
        para ($p: Pagina = este.actual; $p != nulo; $p = $p.anterior) { $cuenta++; }
        devolver $cuenta;
    }
}

$enPortada: numero = 0;
$paginas: numero = 0;
$mayor: numero = 0;
para ($sesion: numero = 0; $sesion < $$SESIONES; $sesion++) {
    $historial: Historial = nuevo Historial();
    para ($accion: numero = 0; $accion < $$ACCIONES; $accion++) {
        $dado: numero = azar(10);
        si ($dado < 6) {
            $historial.visitar(azar(50));
        } siNo si ($dado < 8) {
            $historial.atras(1 + azar(4));
        } siNo {
            $historial.adelante(1 + azar(4));
        }
        si ($historial.actual.sitio == 0) { $enPortada++; }
    }
    $profundidad: numero = $historial.profundidad();
    $paginas += $profundidad;
    si ($profundidad > $mayor) { $mayor = $profundidad; }
}
imprimir("Veces en la portada: {{$enPortada}}");
imprimir("Páginas guardadas: {{$paginas}}, el historial más largo tiene {{$mayor}}");
