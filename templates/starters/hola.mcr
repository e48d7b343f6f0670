minecraft "Hola";

armadura
    encantar libro saludo(libro nombre)
        crafteo "¡Hola, " $+ nombre $+ "!";

madera
    cartel(saludo("mundo"));
    repetidor (coord i = 1; i <= 3; i++)
        cartel(i, "al cuadrado es", i * i);
end;
