pila => shulker {* cofre datos, coord n *};
cofre global = [[1], [2]];
coord pasos = 0;

encantar cofre conTamano(cofre a . pila p) crafteo a $+ [$# p@datos];
encantar cofre conLargo(cofre a) crafteo a $+ [$# a];
encantar pila poner(pila p . coord x) crafteo {* p@datos $+ [x], p@n + 1 *};
encantar pila medir(pila p) crafteo {* p@datos $+ [0], $# p@datos *};
encantar coord contar() crafteo ++pasos;
encantar coord largoGlobal() crafteo $# global[0];
encantar cofre primera() puerta
    cofre m = [[4, 5], [6]];
    cofre fila = m[0];
    crafteo fila;
muro

// A field goes to a function beside its own record.
pila p = {* [9, 9], 0 *};
p@datos = conTamano(p@datos, p);
pila antes = p;
p = poner(p, 7);
p = medir(p);
p@datos = conLargo(p@datos);
cartel(p@datos, p@n, antes@datos);

// A row in a variable is a copy, whatever happens to its matrix.
cofre m = [[1, 2], [3]];
cofre fila = m[0];
m[0][0] = 8;
cofre otra = m[1];
cofre movida = m;
movida[1] = [];
cartel(fila, otra, movida, primera());
cofre vista = global[1];
cartel(contar(), vista);

// It is taken out and put back, and looked at meanwhile.
cofre t = global[0];
t = t $+ [5];
coord visto = largoGlobal();
global[0] = t;
cofre u = global[0] $+ [6];
global[0] = u;
coord i = 0;
cofre w = global[i];
i++;
global[i] = w;
cartel(visto, global, u);
