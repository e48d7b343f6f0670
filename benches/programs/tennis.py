"""Narrates tennis matches point by point, calling the score of every game and set."""
MATCHES = 2800
NAMES = ["Muñoz", "Ríos", "Vega", "Salazar", "Ortiz", "Peña", "Castillo", "Ibarra"]
CALLS = ["0", "15", "30", "40"]
seed = 1877


def roll(limit: int) -> int:
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed * limit // 714025


class Player:
    def __init__(self, name: str) -> None:
        self.name = name
        self.serve = 50 + roll(20)
        self.points = self.games = self.sets = 0


def score(server: Player, receiver: Player) -> str:
    if server.points < 3 or receiver.points < 3:
        return f"{CALLS[server.points]}-{CALLS[receiver.points]}"
    if server.points == receiver.points:
        return "iguales"
    return "ventaja de " + (server.name if server.points > receiver.points else receiver.name)


def play_game(court: list[Player], server: int) -> int:
    court[0].points = court[1].points = 0
    while True:
        winner = server if roll(100) < court[server].serve else 1 - server
        court[winner].points += 1
        if court[winner].points >= 4 and court[winner].points - court[1 - winner].points >= 2:
            return winner
        print(f"    Punto de {court[winner].name}: {score(court[server], court[1 - server])}")


def play_match(court: list[Player]) -> None:
    server = winner = 0
    while court[winner].sets < 2:
        winner = play_game(court, server)
        server = 1 - server
        court[winner].games += 1
        print(f"  Juego para {court[winner].name}, {court[0].games}-{court[1].games}")
        if court[winner].games >= 6 and court[winner].games - court[1 - winner].games >= 2:
            court[winner].sets += 1
            court[0].games = court[1].games = 0
            print(f"  Manga para {court[winner].name}")
    print(f"Gana {court[winner].name} por 2 mangas a {court[1 - winner].sets}")


def main() -> None:
    for match in range(1, MATCHES + 1):
        court = [Player(NAMES[roll(4)]), Player(NAMES[4 + roll(4)])]
        print(f"Partido {match}: {court[0].name} contra {court[1].name}")
        play_match(court)


main()
