"""Counts the graceful labellings of a path: those in which no difference between neighbours is repeated."""
NODES = 12
label_used = [False] * NODES
gap_used = [False] * NODES
attempts = 0


def complete(placed: int, last: int) -> int:
    global attempts
    attempts += 1
    if placed == NODES:
        return 1
    ways = 0
    for label in range(NODES):
        if label_used[label]:
            continue
        gap = abs(label - last)
        if gap_used[gap]:
            continue
        label_used[label] = gap_used[gap] = True
        ways += complete(placed + 1, label)
        label_used[label] = gap_used[gap] = False
    return ways


def main() -> None:
    # Changing each label x to NODES - 1 - x gives another graceful labelling, so the lower half of the starts is enough.
    for first in range((NODES + 1) // 2):
        label_used[first] = True
        print(f"Empiezan en {first}: {complete(1, first)}")
        label_used[first] = False
    print(f"Intentos: {attempts}")


main()
