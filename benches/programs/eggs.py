"""Works out by recursion how many drops are enough to learn from which floor of a tower an egg breaks, for each number of eggs."""
TOWER = 17
calls = 0


def drops(eggs: int, floors: int) -> int:
    """If the egg breaks the floors below are left to try, and if not, those above."""
    global calls
    calls += 1
    if eggs == 1 or floors <= 1:
        return floors
    best = floors
    for storey in range(1, floors + 1):
        worst = 1 + max(drops(eggs - 1, storey - 1), drops(eggs, floors - storey))
        if worst < best:
            best = worst
    return best


def main() -> None:
    global calls
    for floors in range(1, TOWER + 1):
        calls = 0
        answers = " ".join(str(drops(eggs, floors)) for eggs in range(1, 5))
        print(f"{floors} pisos, con uno a cuatro huevos: {answers} ({calls} llamadas)")


main()
