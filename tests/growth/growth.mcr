obsidiana coord N = 1000;
cofre global = [];
libro frase = "";
inventario todos = {: :};
caja => shulker {* cofre datos, libro texto *};
caja mia;
coord pasos = 0;

encantar cofre con(cofre a . coord x) crafteo a $+ [x];
encantar cofre siEsPar(cofre a . coord x) puerta
    palanca x % 2 == 1 antorcha_redstone crafteo a;
    crafteo con(a, x);
muro
encantar libro con2(libro s . pluma c) crafteo s $+ c $+ c;
encantar inventario con3(inventario c . coord x) crafteo c ©+ x;
encantar caja guardar(caja r . coord x) puerta
    r@datos = r@datos $+ [x];
    crafteo r;
muro
encantar cofre conLargo(cofre a) crafteo a $+ [$# a];
encantar cofre porPasos(cofre a . coord x) puerta cofre r = a; r = r $+ [x]; crafteo r; muro
encantar caja rehacer(caja r . coord x) crafteo {* r@datos $+ [x], r@texto $+ "ñ" *};
encantar libro repetir(libro s . coord veces) puerta
    palanca veces == 0 antorcha_redstone crafteo s;
    crafteo repetir(s $+ "ñ", veces - 1);
muro
encantar coord cubeta(coord x) crafteo x % 2 + 1;
encantar coord paso() puerta pasos++; crafteo pasos % 7; muro
encantar cofre verGlobal() crafteo global;
encantar cofre datosDe(caja r) crafteo r@datos;
encantar cofre filaDe(cofre m . coord k) crafteo m[k];
encantar cofre hasta(cofre v . coord tope) puerta
    palanca $# v >= tope antorcha_redstone crafteo v;
    crafteo hasta(v $+ [v[$# v - 1] + 1], tope);
muro
redstone anotar(coord x) puerta
    global = global $+ [x];
    frase = frase $+ 'á' $+ 'b';
    todos = todos ©+ (N - x);
muro
encantar coord buscar(cofre a . coord x, bajo, alto) puerta
    pasos++;
    palanca bajo >= alto antorcha_redstone crafteo bajo;
    coord medio = (bajo + alto) // 2;
    palanca a[medio] < x antorcha_redstone crafteo buscar(a, x, medio + 1, alto);
    crafteo buscar(a, x, bajo, medio);
muro

madera
cofre a = [], b = [], m = [[1] * N] * 3;
libro s = "", t = "";
inventario c = {: :}, d = {: :};
caja suya;
cofre cajas = [suya];
repetidor (coord i = 0; i < N; i++) puerta
    a = a $+ [i];
    s = s $+ 'ñ' $+ '€';
    c = c ©+ (N - i);
    anotar(i);
    mia@datos = mia@datos $+ [i];
    mia@texto = mia@texto $+ "é" $+ i % 10;
    b = siEsPar(b, $# b + i);
    t = con2(t, 'ú');
    d = con3(d, N - i);
    suya = guardar(suya, i);
    global = con(global, i + N);
    frase = con2(frase, 'x');
    mia@datos = con(mia@datos, i);
    m[0] = m[0] $+ [i];
    m[cubeta(i)] = m[cubeta(i)] $+ [i];
    m[i % 3] = m[i % 3] $+ [paso()];
    m[2] = con(m[2], paso());
    cajas[0]@texto = cajas[0]@texto $+ paso() $+ " " $+ paso();
muro
coord suma = 0;
repetidor (coord i = 0; i < N; i++) puerta
    a = conLargo(a);
    b = con(con(b, i), $# b);
    b = porPasos(b, i);
    suya = rehacer(suya, i);
    t = con2(t, 'a') $+ "\n";
    cofre nuevo = con(global, 2 * N + i);
    global = nuevo;
    cofre fila = m[1];
    fila = fila $+ [i];
    m[1] = fila;
    cofre vista = m[i % 3];
    suma += vista[i] + $# verGlobal() + datosDe(suya)[i] + filaDe(m, i % 2 + 1)[i];
    suma += buscar(filaDe(m, 2), i, 0, N) % 2;
    suya = {* suya@datos $+ [i], suya@texto *};
    mia = {* mia@datos, mia@texto $+ "ü" *};
    t = t $< ($# t - 1);
    frase = frase $< ($# frase - 1);
muro
repetidor (coord i = 0; i < $# s; i++) palanca s $₡ i == 'ñ' antorcha_redstone suma++;
repetidor (coord i = 0; i < N; i++) suma += buscar(a, i, 0, N) + buscar(global, i, 0, N) % 2 + m[i % 3][i];
suma += $# hasta([0], N // 10);
repetidor (coord i = 1; c != {: :}; i++) c = c ©- i;
repetidor (coord i = 1; i <= N; i++) d = d ©- {: i, -i :};
cartel(suma > 0, $# b, $# t, $# d, $# todos, $# frase, $# mia@datos, $# suya@datos, $# repetir("", N // 10));
