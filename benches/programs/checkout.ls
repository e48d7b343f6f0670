// Las cajas de un supermercado: cada cliente se pone en la cola más corta.
$$CAJAS: numero = 6;
$$MINUTOS: numero = 900000;
$semilla: numero = 17;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

clase Cliente {
    llegada: numero;
    articulos: numero;
    siguiente: Cliente;
    constructor($llegada: numero, $articulos: numero) {
        este.llegada = $llegada;
        este.articulos = $articulos;
    }
}

clase Cola {
    primero: Cliente;
    ultimo: Cliente;
    largo: numero = 0;

    poner($cliente: Cliente): vacio {
        si (este.ultimo == nulo) este.primero = $cliente;
        siNo este.ultimo.siguiente = $cliente;
        este.ultimo = $cliente;
        este.largo++;
    }

    sacar(): Cliente {
        $cliente: Cliente = este.primero;
        este.primero = $cliente.siguiente;
        si (este.primero == nulo) este.ultimo = nulo;
        este.largo--;
        devolver $cliente;
    }
}

funcion masCorta($colas: Cola[]): Cola {
    $mejor: Cola = $colas[0];
    para ($i = 1; $i < $colas.longitud; $i++) {
        si ($colas[$i].largo < $mejor.largo) $mejor = $colas[$i];
    }
    devolver $mejor;
}

$cajas: Cola[] = [];
para ($i = 0; $i < $$CAJAS; $i++) $cajas.agregar(nuevo Cola());

$atendidos: numero = 0;
$espera: numero = 0;
$peor: numero = 0;
para ($minuto = 0; $minuto < $$MINUTOS; $minuto++) {
    para ($llegan = azar(3); $llegan > 0; $llegan--) {
        $nuevo: Cliente = nuevo Cliente($minuto, 1 + azar(42));
        masCorta($cajas).poner($nuevo);
    }
    // Cada caja cobra cuatro artículos por minuto.
    para ($i = 0; $i < $$CAJAS; $i++) {
        $caja: Cola = $cajas[$i];
        si ($caja.primero == nulo) continuar;
        $caja.primero.articulos -= 4;
        si ($caja.primero.articulos <= 0) {
            $tardo: numero = $minuto - $caja.sacar().llegada;
            $atendidos++;
            $espera += $tardo;
            si ($tardo > $peor) $peor = $tardo;
        }
    }
}
imprimir("Clientes atendidos: {{$atendidos}}");
imprimir("Minutos de espera: {{$espera}}");
imprimir("La peor espera: {{$peor}}");
