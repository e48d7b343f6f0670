$mejor: numero[] = [];
para ($c = 0; $c <= 50000; $c++) $mejor.agregar(0);

$semilla: numero = 1;
para ($i = 0; $i < 1500; $i++) {
    $semilla = ($semilla * 1021 + 7) % 2000003;
    $peso: numero = $semilla % 300 + 1;
    $valor: numero = $semilla % 997;
    para ($c = 50000; $c >= $peso; $c--) {
        si ($mejor[$c - $peso] + $valor > $mejor[$c]) $mejor[$c] = $mejor[$c - $peso] + $valor;
    }
}
imprimir($mejor[50000]);
