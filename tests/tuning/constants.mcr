// Collections of literals inside routines, some of which are changed. The input is an index.
coord k = horno(libro, coord, tolva());
cofre cuentas = [0, 0];

encantar coord vocales(libro frase) puerta
    coord n = 0;
    repetidor (coord i = 0; i < $# frase; i++) palanca {: 'a', 'e', 'ñ' :} ©Þ (frase $₡ i) antorcha_redstone n++;
    crafteo n;
muro
encantar libro nombre(coord i) puerta cofre nombres = ["uno", "dos", "tres"]; crafteo nombres[i]; muro
encantar coord anotar(libro palabra) puerta cuentas[0]++; crafteo $# palabra + cuentas[0]; muro
encantar coord con_efecto(coord i) puerta cofre nombres = ["uno", "dos", "tres"]; crafteo anotar(nombres[i]); muro
encantar libro cambiado(coord i) puerta cofre otros = ["uno", "dos", "tres"]; otros[i] = otros[i] $+ "!"; crafteo otros[i]; muro
encantar cofre con_doce(cofre v) puerta
    inventario pares = {: 2, 4, 6 :};
    palanca pares ©Þ (anotar("") * 2) antorcha_redstone v[1] = 12;
    crafteo v;
muro

coord largo = con_efecto(k);
cuentas = con_doce(cuentas);
cartel(vocales("el año"), nombre(k), largo, cambiado(k), cambiado(k), cuentas[1], ("año" $@ nombre(k)) - 1);
