VILLAGERS = 500
MEETINGS = 900
OUTBREAKS = 800


class Villager:
    def __init__(self) -> None:
        self.contacts: set[int] = set()
        self.infections = 0


class Outbreak:
    def __init__(self) -> None:
        self.days = 0
        self.cases = 0
        self.peak = 0


seed = 77


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def simulate(village: list[Villager], first: int, vaccinated: set[int]) -> Outbreak:
    outbreak = Outbreak()
    sick = {first}
    immune = set(vaccinated)
    while sick:
        outbreak.days += 1
        outbreak.cases += len(sick)
        outbreak.peak = max(outbreak.peak, len(sick))
        immune |= sick
        exposed: set[int] = set()
        for i in range(VILLAGERS):
            if i in sick:
                village[i].infections += 1
                exposed |= village[i].contacts
        sick = exposed - immune
    return outbreak


def main() -> None:
    village = [Villager() for _ in range(VILLAGERS)]
    for _ in range(MEETINGS):
        a = random_below(VILLAGERS)
        b = random_below(VILLAGERS)
        village[a].contacts.add(b)
        village[b].contacts.add(a)
    for doses in range(0, 401, 50):
        days = cases = peak = 0
        for _ in range(OUTBREAKS):
            vaccinated: set[int] = set()
            while len(vaccinated) < doses:
                vaccinated.add(random_below(VILLAGERS))
            outbreak = simulate(village, random_below(VILLAGERS), vaccinated)
            days += outbreak.days
            cases += outbreak.cases
            peak = max(peak, outbreak.peak)
        print(f"{doses} vacunados: {cases} casos en {days} días, con un pico de {peak}")
    worst = max(range(VILLAGERS), key=lambda i: village[i].infections)
    print(f"El aldeano {worst} enfermó {village[worst].infections} veces")


main()
