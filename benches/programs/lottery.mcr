minecraft "Lotería";

aldea
    coord semilla = 2024;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    /// Seis números distintos entre 1 y 49.
    encantar inventario elegir() puerta
        inventario numeros = {: :};
        nether ($# numeros < 6) numeros = numeros ©+ (1 + azar(49));
        crafteo numeros;
    muro

madera
    cofre boletos = [];
    repetidor (coord i = 0; i < 5000; i++) boletos = boletos $+ [elegir()];

    cofre aciertos = [0] * 7;
    inventario premiados = {: :};
    repetidor (coord sorteo = 0; sorteo < 300; sorteo++) puerta
        inventario ganadores = elegir();
        repetidor (coord i = 0; i < $# boletos; i++) puerta
            inventario comunes = boletos[i] ©¡ ganadores;
            aciertos[$# comunes] += 1;
            palanca $# comunes >= 4 antorcha_redstone premiados = premiados ©+ i;
        muro
    muro
    repetidor (coord k = 0; k <= 6; k++) cartel(k, aciertos[k]);
    cartel($# premiados);
end;
