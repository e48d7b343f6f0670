minecraft "El vendedor ambulante";
/// Acorta la ruta de un vendedor dando la vuelta a un tramo cada vez que así se ahorra camino.

casa
    obsidiana coord PUEBLOS = 300;
    obsidiana coord MAPAS = 18;

mobs
    punto => shulker {* exactcoord x, exactcoord y *};

aldea
    coord semilla = 1832;

armadura
    encantar exactcoord azar() puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla / 2147483647;
    muro

    /// La raíz cuadrada, por el método de Herón.
    encantar exactcoord raiz(exactcoord n) puerta
        exactcoord r = (n + 1) / 2;
        nether (r * r - n > 0.000001) r = (r + n / r) / 2;
        crafteo r;
    muro

    encantar exactcoord distancia(punto a, punto b) puerta
        exactcoord dx = a@x - b@x, dy = a@y - b@y;
        crafteo raiz(dx * dx + dy * dy);
    muro

    encantar coord metros(cofre ruta, cofre tabla) puerta
        exactcoord total = 0.0;
        repetidor (coord i = 0; i < PUEBLOS; i++) total += tabla[ruta[i]][ruta[(i + 1) % PUEBLOS]];
        crafteo horno(exactcoord, coord, total * 1000);
    muro

    encantar cofre mejorar(cofre ruta, cofre tabla) puerta
        lampara cambio;
        activo puerta
            cambio = Apagado;
            repetidor (coord i = 1; i < PUEBLOS - 1; i++)
                repetidor (coord j = i + 1; j < PUEBLOS; j++) puerta
                    coord a = ruta[i - 1], b = ruta[i], c = ruta[j], d = ruta[(j + 1) % PUEBLOS];
                    palanca tabla[a][b] + tabla[c][d] - tabla[a][c] - tabla[b][d] > 0.001 antorcha_redstone puerta
                        coord izq = i, der = j;
                        nether (izq < der) puerta
                            coord aux = ruta[izq];
                            ruta[izq] = ruta[der];
                            ruta[der] = aux;
                            izq++;
                            der--;
                        muro
                        cambio = Encendido;
                    muro
                muro
        muro observador cambio;
        crafteo ruta;
    muro

madera
    repetidor (coord mapa = 1; mapa <= MAPAS; mapa++) puerta
        cofre pueblos = [], ruta = [];
        repetidor (coord i = 0; i < PUEBLOS; i++) puerta
            punto nuevo = {* azar() * 100, azar() * 100 *};
            pueblos = pueblos $+ [nuevo];
            ruta = ruta $+ [i];
        muro
        cofre tabla = [[0.0] * PUEBLOS] * PUEBLOS;
        repetidor (coord i = 0; i < PUEBLOS; i++)
            repetidor (coord j = 0; j < i; j++) puerta
                tabla[i][j] = distancia(pueblos[i], pueblos[j]);
                tabla[j][i] = tabla[i][j];
            muro
        coord antes = metros(ruta, tabla);
        ruta = mejorar(ruta, tabla);
        cartel("Mapa", mapa, "de", antes, "a", metros(ruta, tabla), "metros");
    muro
end;
