"""Tells the rounds of a golf tournament hole by hole, with each result's name and the score against par."""
PLAYERS = 18000
PARS = [4, 5, 3, 4, 4, 3, 4, 5, 4, 4, 4, 3, 5, 4, 4, 3, 5, 4]
RESULTS = {-2: "eagle", -1: "birdie", 0: "par", 1: "bogey", 2: "doble bogey"}
seed = 1744


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1907 + 11) % 1000003
    return seed % n


def play(par: int) -> int:
    strokes, metres = 0, 150 * par - 300
    while metres > 0:
        metres -= 110 + random_below(130)
        strokes += 1
    strokes += 1
    while random_below(100) < 45:
        strokes += 1
    return strokes


def signed(n: int) -> str:
    return f"+{n}" if n > 0 else str(n)


def main() -> None:
    best, champion = 1000, 0
    for player in range(1, PLAYERS + 1):
        print(f"Tarjeta del jugador {player}")
        score = 0
        for hole, par in enumerate(PARS, 1):
            strokes = play(par)
            score += strokes - par
            print(f"  Hoyo {hole}: {strokes} golpes, {RESULTS.get(strokes - par, 'desastre')} ({signed(score)})")
        if score < best:
            best, champion = score, player
    print(f"Gana el jugador {champion} con {signed(best)}")


main()
