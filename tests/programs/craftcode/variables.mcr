/// `--vars` shows the state at the end, also when a routine ends the program.
obsidiana libro NOMBRE = "Ana"
coord vueltas = 0
redstone girar() puerta vueltas++; palanca vueltas == 2 antorcha_redstone barrera muro
madera
    pluma letra = 'a'
    exactcoord letra = 1e308 * 10
    puerta coord oculta = 1 muro
    nether (Encendido) puerta cofre local = [vueltas]; girar(); cartel(local) muro
    coord nunca = 5
