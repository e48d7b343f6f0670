// Values that are built out of the variable that they replace, and getters that are looked through.
caja => shulker {* cofre datos, libro texto *};
caja global = {* [1], "g" *};

encantar cofre datosDe(caja r) crafteo r@datos;
encantar cofre filaDe(cofre m . coord k)
    crafteo m[k];
encantar coord largo() crafteo $# global@datos;
encantar coord vaciar(cofre a) puerta global@datos = []; crafteo $# a; muro
encantar cofre hasta(cofre v . coord antes) puerta
    palanca $# v >= 4 antorcha_redstone crafteo v $+ [antes];
    crafteo hasta(v $+ [v[$# v - 1] * 2], $# v);
muro

madera
caja r = {* [1], "ñ" *};
caja copia = r;
r = {* r@datos $+ [2], r@texto $+ $# r@datos *};
r = {* r@datos $+ [3], r@texto $+ "€" *};
global = {* global@datos $+ [5], global@texto $+ largo() *};
cartel(r, copia, global);
cartel(vaciar(datosDe(global)), global);

cofre inicio = [1];
cartel(hasta(inicio, 0), inicio);

libro t = r@texto $+ "fin";
libro entero = t;
t = t $< ($# t - 1);
t = t $< 2;
cartel(t, entero);
t = t $< 0;
t = t $+ "otra";
cartel(t, {: 1, 2 :} == {: 1 :}, {: 2, 1 :} == {: 1, 2 :});

cofre m = [[1, 2], [3]];
repetidor (coord i = 0; i < 3; i++) cartel(datosDe(r)[i], filaDe(m, i + 0)[0]);
