seed = 2024


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def choose() -> set[int]:
    numbers: set[int] = set()
    while len(numbers) < 6:
        numbers.add(1 + random_below(49))
    return numbers


def main() -> None:
    tickets = [choose() for _ in range(5000)]
    hits = [0] * 7
    winners: set[int] = set()
    for _ in range(300):
        drawn = choose()
        for i, ticket in enumerate(tickets):
            common = ticket & drawn
            hits[len(common)] += 1
            if len(common) >= 4:
                winners.add(i)
    for k in range(7):
        print(k, hits[k])
    print(len(winners))


main()
