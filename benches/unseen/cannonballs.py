"""Works out the fewest triangular pyramids that stack each number of cannonballs with none left over."""
LIMIT = 350000


def stack(n: int) -> list[int]:
    pyramids = [0] * n
    for balls in range(1, n):
        fewest, layers, pile = balls, 1, 1
        while pile <= balls:
            if pyramids[balls - pile] + 1 < fewest:
                fewest = pyramids[balls - pile] + 1
            layers += 1
            pile = layers * (layers + 1) * (layers + 2) // 6
        pyramids[balls] = fewest
    return pyramids


def main() -> None:
    pyramids = stack(LIMIT)
    count, last = [0] * 6, [0] * 6
    for balls in range(1, LIMIT):
        count[pyramids[balls]] += 1
        last[pyramids[balls]] = balls
    for k in range(1, 6):
        print(f"Con {k} pirámides: {count[k]} cantidades; la última es {last[k]}")


main()
