minecraft "Planilla semanal";
/// Imprime en columnas lo que cobra cada empleado cada semana. El dinero va en céntimos.

casa
    obsidiana coord EMPLEADOS = 2000;
    obsidiana coord SEMANAS = 52;

mobs
    empleado => shulker {* libro nombre, coord tarifa, coord acumulado *};

aldea
    coord semilla = 33;
    cofre nombres = ["Ana", "Bernardo", "Carmen", "Diego", "Elena", "Felipe"];
    cofre apellidos = ["Mora", "Vargas", "Quesada", "Solano", "Rojas"];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro dinero(coord centimos) puerta
        libro texto = horno(coord, libro, centimos // 100) $+ ".";
        palanca centimos % 100 < 10 antorcha_redstone texto = texto $+ "0";
        crafteo texto $+ centimos % 100;
    muro

    encantar libro columna(libro texto, coord ancho) puerta
        nether ($# texto < ancho) texto = " " $+ texto;
        crafteo texto;
    muro

    /// Las horas que pasan de cuarenta se pagan a tiempo y medio.
    encantar coord salario(empleado e, coord horas) puerta
        palanca horas <= 40 antorcha_redstone crafteo horas * e@tarifa;
        crafteo 40 * e@tarifa + (horas - 40) * e@tarifa * 3 // 2;
    muro

    encantar coord impuesto(coord bruto) puerta
        palanca bruto <= 50000 antorcha_redstone crafteo 0;
        palanca bruto <= 100000 antorcha_redstone crafteo (bruto - 50000) // 10;
        crafteo 5000 + (bruto - 100000) // 4;
    muro

madera
    cofre planilla = [];
    repetidor (coord i = 0; i < EMPLEADOS; i++) puerta
        libro nombre = nombres[azar(6)] $+ " " $+ apellidos[azar(5)];
        empleado nuevo = {* nombre, 900 + azar(3000), 0 *};
        planilla = planilla $+ [nuevo];
    muro

    repetidor (coord semana = 1; semana <= SEMANAS; semana++) puerta
        cartel("Semana", semana);
        coord total = 0;
        repetidor (coord i = 0; i < $# planilla; i++) puerta
            coord bruto = salario(planilla[i], 25 + azar(30));
            coord neto = bruto - impuesto(bruto);
            planilla[i]@acumulado += neto;
            total += neto;
            cartel(columna(planilla[i]@nombre, 18), columna(dinero(bruto), 9), columna(dinero(neto), 9),
                   columna(dinero(planilla[i]@acumulado), 11));
        muro
        cartel("Total:", dinero(total));
    muro
end;
