minecraft "La balanza";
/// Cuenta de cuántas maneras se pesa cada carga si cada pesa va a un plato, al otro o se queda fuera.

casa
    obsidiana coord CARGAS = 18;

aldea
    cofre pesas = [131, 113, 97, 83, 71, 64, 52, 45, 38, 29, 23, 17, 12, 8, 5, 3, 1];

armadura
    encantar coord absoluto(coord n) puerta
        palanca n < 0 antorcha_redstone crafteo -n;
        crafteo n;
    muro

    encantar coord maneras(coord i, coord falta, coord disponible) puerta
        palanca absoluto(falta) > disponible antorcha_redstone crafteo 0;
        palanca i == $# pesas antorcha_redstone crafteo 1;
        coord pesa = pesas[i];
        coord resto = disponible - pesa;
        crafteo maneras(i + 1, falta - pesa, resto) + maneras(i + 1, falta + pesa, resto) + maneras(i + 1, falta, resto);
    muro

madera
    coord total = 0;
    repetidor (coord i = 0; i < $# pesas; i++) total += pesas[i];
    repetidor (coord carga = 1; carga <= CARGAS; carga++)
        cartel("Una carga de", carga * 2, "gramos se pesa de", maneras(0, carga * 2, total), "maneras");
end;
