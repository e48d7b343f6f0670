DAYS = 40
PARCELS = 5000
TOWNS = ["Caracas", "Maracaibo", "Valencia", "Barquisimeto", "Coro", "Mérida"]


class Parcel:
    def __init__(self, number: int, zone: int, grams: int, town: str) -> None:
        self.number = number
        self.zone = zone
        self.grams = grams
        self.town = town


seed = 58


def random_below(n: int) -> int:
    global seed
    seed = (seed * 2011 + 7) % 999983
    return seed % n


def before(one: Parcel, other: Parcel) -> bool:
    if one.zone != other.zone:
        return one.zone < other.zone
    if one.grams != other.grams:
        return one.grams > other.grams
    return one.number < other.number


def sort(sack: list[Parcel]) -> None:
    gap = 1
    while gap < len(sack) // 3:
        gap = 3 * gap + 1
    while gap > 0:
        for i in range(gap, len(sack)):
            current = sack[i]
            j = i
            while j >= gap and before(current, sack[j - gap]):
                sack[j] = sack[j - gap]
                j -= gap
            sack[j] = current
        gap //= 3


def main() -> None:
    for day in range(1, DAYS + 1):
        sack = []
        for i in range(PARCELS):
            zone = random_below(60)
            grams = 50 + random_below(9950)
            sack.append(Parcel(day * 10000 + i, zone, grams, TOWNS[zone // 10]))
        sort(sack)
        total = 0
        for p in sack:
            postage = 30 + p.zone + (p.grams + 499) // 500 * 12
            total += postage
            print(f"{p.number} a {p.town}, zona {p.zone}: {p.grams} g, {postage} almas")
        print(f"Total del día {day}: {total}")


main()
