// Runs one loop, chosen by the input, from `lo` to `hi` with the offset `k`.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), lo = leer(), hi = leer(), k = leer();
cofre a = [], m = [[1] * 20] * 20;
repetidor (coord i = 0; i < 40; i++) a = a $+ [i * i % 23];
cofre copia = a, tabla = m;
coord suma = 0, j = lo;
redstone encoger(coord i) palanca i == 15 antorcha_redstone a = [1, 2, 3];

gancho (forma) puerta
    hilo 0; repetidor (coord i = lo; i < hi; i++) suma += a[i + k];
    hilo 1; repetidor (coord i = hi; i >= lo; i--) a[i] = a[k - i] + 1;
    hilo 2; repetidor (coord i = lo; i <= hi; i += 3) puerta suma += a[k * i]; suma += a[i % 50]; muro
    hilo 3; nether (j < hi) puerta a[j] = j; j += k; palanca k <= 0 antorcha_redstone bedrock; muro
    hilo 4; puerta j = hi; nether (j > lo) puerta a[j + k] = a[j]; j--; muro muro
    hilo 5; puerta
        m[12] = [2] * (k % 20 + 1);
        repetidor (coord c = 0; c < 20; c++)
            repetidor (coord i = lo; i < hi; i++) m[0][c] += m[i][c] % 5;
    muro
    hilo 6; repetidor (coord c = 0; c < 12; c++) puerta
        repetidor (coord i = lo; i < hi; i++) suma += m[i][c];
        palanca c == k antorcha_redstone m[9] = [7];
    muro
    hilo 7; repetidor (coord i = lo; i < hi; i++) puerta suma += a[i]; encoger(i + k); muro
    hilo 8; repetidor (coord i = lo; i < hi; i++) puerta
        palanca i == 14 antorcha_redstone m[k] = [];
        suma += m[k][i];
    muro
    hilo 9; repetidor (coord i = lo; i < hi; i++) puerta
        palanca a[i] == k antorcha_redstone bedrock;
        palanca a[i] % 2 == 0 antorcha_redstone slime;
        suma += a[(i - 5) * (i - 5) % 40] + a[i * i - 20 * i + 39];
    muro
    hilo 10; repetidor (coord i = lo; i + k < hi; i++) puerta suma += a[i + k]; a[i] = suma % 9; muro
    hilo 11; repetidor (coord i = hi; i - k >= lo; i--) puerta suma += a[i]; suma -= a[i - k]; muro
    hilo 12; repetidor (coord i = lo; i < hi; i++) puerta
        suma += a[(i + k) // 2];
        suma += a[39 - i // 3];
    muro
    hilo 13; nether (j < (hi + k) // 2) puerta
        palanca a[j] == 4 antorcha_redstone cartel(j);
        j++;
    muro
    hilo 14; palanca hi < 100 antorcha_redstone puerta
        palanca k == 0 antorcha_redstone a = [];
        palanca lo > -100 antorcha_redstone repetidor (coord i = lo; i <= hi; i++) a = a $+ [k];
    muro
muro
cartel(suma, j, a, copia, m[0], tabla[0]);
