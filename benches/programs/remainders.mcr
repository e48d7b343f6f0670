/// Imprime un solucionario del algoritmo de Euclides: cada división, el máximo común divisor y la identidad de Bézout.
minecraft "Euclides paso a paso";

casa
    obsidiana coord EJERCICIOS = 30000;

aldea
    coord semilla = 300;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    redstone resolver(coord a, coord b) puerta
        coord dividendo = a, divisor = b;
        coord x = 1, siguienteX = 0;
        nether (divisor != 0) puerta
            coord cociente = dividendo // divisor;
            coord resto = dividendo % divisor;
            cartel(" ", dividendo, "=", divisor, "*", cociente, "+", resto);
            dividendo = divisor;
            divisor = resto;
            coord aux = x - cociente * siguienteX;
            x = siguienteX;
            siguienteX = aux;
        muro
        coord y = (dividendo - a * x) // b;
        cartel("  mcd = " $+ dividendo $+ " = " $+ a $+ " * (" $+ x $+ ") + " $+ b $+ " * (" $+ y $+ ")");
        palanca dividendo == 1 antorcha_redstone cartel("  Son primos entre sí.");
    muro

madera
    repetidor (coord n = 1; n <= EJERCICIOS; n++) puerta
        coord b = 100 + azar(9900);
        coord a = b + azar(90000);
        cartel("Ejercicio " $+ n $+ ": mcd(" $+ a $+ ", " $+ b $+ ")");
        resolver(a, b);
    muro
end;
