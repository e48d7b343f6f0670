LIMIT = 64


def payable(values: set[int], room: int) -> set[int]:
    sums = {0}
    for _ in range(room):
        more = set()
        for total in sums:
            for stamp in values:
                more.add(total + stamp)
        sums |= more
    return sums


def first_gap(sums: set[int]) -> int:
    wanted = 0
    for total in sorted(sums):
        if total != wanted:
            break
        wanted += 1
    return wanted


def main() -> None:
    best = total = 0
    for low in range(2, LIMIT):
        for middle in range(low + 1, LIMIT):
            for high in range(middle + 1, LIMIT):
                sums = payable({1, low, middle, high}, 4)
                gap = first_gap(sums)
                total += len(sums)
                if gap > best:
                    best = gap
                    print(f"1, {low}, {middle} and {high} pay everything below {gap}")
    print("Postages in all:", total)


main()
