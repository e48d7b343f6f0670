"""Runs a blood bank: gives each patient the compatible bag that expires first, and throws the expired ones away."""
DAYS = 2555
DONORS = 20
PATIENTS = 19
seed = 1901


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Group:
    def __init__(self) -> None:
        self.a = random_below(100) < 46
        self.b = random_below(100) < 13
        self.rh = random_below(100) < 82

    def suits(self, other: "Group") -> bool:
        return (not self.a or other.a) and (not self.b or other.b) and (not self.rh or other.rh)


class Bag:
    def __init__(self, expires: int) -> None:
        self.group = Group()
        self.expires = expires


def withdraw(fridge: list[Bag], i: int) -> None:
    fridge[i] = fridge[-1]
    fridge.pop()


def find(fridge: list[Bag], patient: Group) -> int:
    best = -1
    for i, bag in enumerate(fridge):
        if bag.group.suits(patient) and (best < 0 or bag.expires < fridge[best].expires):
            best = i
    return best


def main() -> None:
    fridge: list[Bag] = []
    served = unserved = wasted = 0
    for day in range(1, DAYS + 1):
        for _ in range(DONORS):
            fridge.append(Bag(day + 21 + random_below(22)))
        for _ in range(PATIENTS):
            chosen = find(fridge, Group())
            if chosen < 0:
                unserved += 1
            else:
                withdraw(fridge, chosen)
                served += 1
        for i in range(len(fridge) - 1, -1, -1):
            if fridge[i].expires <= day:
                withdraw(fridge, i)
                wasted += 1
        if day % 365 == 0:
            print(f"Día {day}: {served} atendidos, {unserved} sin sangre, {wasted} bolsas tiradas y {len(fridge)} en la nevera")


main()
