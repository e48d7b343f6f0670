PLAYERS = 5000
FRIENDSHIPS = 62000

seed = 77
friends: list[set[int]] = [set() for _ in range(PLAYERS)]


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def suggestions(player: int) -> set[int]:
    near: set[int] = set()
    for friend in friends[player]:
        near |= friends[friend]
    near -= friends[player]
    near.discard(player)
    return near


def main() -> None:
    for _ in range(FRIENDSHIPS):
        a = random_below(PLAYERS)
        b = (a + 1 + random_below(400)) % PLAYERS
        friends[a].add(b)
        friends[b].add(a)

    total = most = popular = with_first = 0
    for j in range(PLAYERS):
        fresh = suggestions(j)
        total += len(fresh)
        if 0 in fresh:
            with_first += 1
        if len(fresh) > most:
            most, popular = len(fresh), j
    print("Sugerencias:", total)
    print("El jugador", popular, "recibe", most)
    print("El jugador 0 aparece en", with_first)


main()
