"""A grasshopper takes ever longer jumps: backwards if it lands on a new stone, and forwards otherwise."""
STARTS = 230
JUMPS = 20000


def travel(start: int) -> set[int]:
    trodden = {start}
    stone = start
    for jump in range(1, JUMPS + 1):
        back = stone - jump
        if back >= 0 and back not in trodden:
            stone = back
        else:
            stone += jump
        trodden.add(stone)
    return trodden


def first_free(trodden: set[int], stone: int) -> int:
    while stone in trodden:
        stone += 1
    return stone


def main() -> None:
    original = travel(0)
    closest = most = 0
    for start in range(1, STARTS + 1):
        trodden = travel(start)
        shared = len(trodden & original)
        print("Desde", start, "pisa", len(trodden), "piedras,", shared, "como desde 0; queda libre la",
              first_free(trodden, start))
        if shared > most:
            most, closest = shared, start
    print("El recorrido más parecido sale de", closest)


main()
