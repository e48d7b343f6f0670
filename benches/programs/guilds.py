"""Each knight points to his lord; when two make a pact, the smaller guild swears to the larger and the chains of command shorten."""
REALMS = 40
CENSUS = 20000
seed = 1118


class Knight:
    def __init__(self, number: int) -> None:
        self.number = number
        self.members = 1
        self.lord: Knight | None = None


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 999983
    return seed % n


def chief_of(who: Knight) -> Knight:
    if who.lord is None:
        return who
    who.lord = chief_of(who.lord)
    return who.lord


def pact(one: Knight, other: Knight) -> bool:
    """Tells whether they were of different guilds."""
    larger = chief_of(one)
    smaller = chief_of(other)
    if larger is smaller:
        return False
    if larger.members < smaller.members:
        larger, smaller = smaller, larger
    smaller.lord = larger
    larger.members += smaller.members
    return True


def main() -> None:
    for realm in range(1, REALMS + 1):
        people = [Knight(i) for i in range(CENSUS)]
        guilds = CENSUS
        for _ in range(2 * CENSUS):
            if pact(people[roll(CENSUS)], people[roll(CENSUS)]):
                guilds -= 1
        chief = chief_of(people[0])
        print(f"Reino {realm}: {guilds} gremios; al primer caballero lo manda el {chief.number}, jefe de {chief.members}")


main()
