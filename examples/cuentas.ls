// Un banco pequeño: una clase, un arreglo de instancias y textos con valores dentro.

$$INTERES: numero = 0.05;

clase Cuenta {
    titular: texto;
    #saldo: numero;

    constructor($titular: texto, $saldo: numero) {
        este.titular = $titular;
        este.#saldo = $saldo;
    }

    // Dice si había fondos.
    retirar($monto: numero): booleano {
        si ($monto > este.#saldo) { devolver falso; }
        este.#saldo -= $monto;
        devolver verdadero;
    }

    abonar($monto: numero): vacio { este.#saldo += $monto; }

    saldo_actual(): numero { devolver este.#saldo; }
}

funcion transferir($origen: Cuenta, $destino: Cuenta, $monto: numero): vacio {
    si ($origen.retirar($monto)) {
        $destino.abonar($monto);
    } siNo {
        imprimir("{{$origen.titular}} no tiene {{$monto}}");
    }
}

$cuentas: Cuenta[] = [nuevo Cuenta("Taller", 1200), nuevo Cuenta("Huerto", 80)];
transferir($cuentas[0], $cuentas[1], 200);
transferir($cuentas[1], $cuentas[0], 500);

para ($i: numero = 0; $i < $cuentas.longitud; $i++) {
    $cuenta: Cuenta = $cuentas[$i];
    $cuenta.abonar($cuenta.saldo_actual() * $$INTERES);
    imprimir("{{$i + 1}}. {{$cuenta.titular}}: {{$cuenta.saldo_actual()}}");
}
