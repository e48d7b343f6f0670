N = 50000


class Parcel:
    def __init__(self, code: int, grams: int) -> None:
        self.code = code
        self.grams = grams


def sort_by_digit(parcels: list[Parcel], unit: int) -> None:
    starts = [0] * 11
    ordered = [Parcel(0, 0)] * len(parcels)
    for p in parcels:
        starts[p.code // unit % 10 + 1] += 1
    for digit in range(1, 10):
        starts[digit] += starts[digit - 1]
    for p in parcels:
        digit = p.code // unit % 10
        ordered[starts[digit]] = p
        starts[digit] += 1
    parcels[:] = ordered


def main() -> None:
    parcels = [Parcel(0, 0)] * N
    seed = 27
    for day in range(1, 41):
        for i in range(N):
            seed = (seed * 1531 + 7) % 1000003
            parcels[i] = Parcel(seed % 100000, 20 + seed % 1979)
        unit = 1
        while unit < 100000:
            sort_by_digit(parcels, unit)
            unit *= 10
        check = 0
        for p in parcels:
            check = (check * 31 + p.grams) % 1000003
        print(f"Day {day}: middle code {parcels[N // 2].code}, check {check}")


main()
