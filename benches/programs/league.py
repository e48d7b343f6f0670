TEAMS = 20
SEASONS = 5000
seed = 41


class Team:
    def __init__(self, number: int, level: int) -> None:
        self.number = number
        self.level = level
        self.points = self.scored = self.conceded = 0


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1237 + 11) % 1000003
    return seed % n


def goals(attacker: Team, defender: Team) -> int:
    total = 0
    for _ in range(4):
        if random_below(100) < 35 + attacker.level - defender.level:
            total += 1
    return total


def record(team: Team, scored: int, conceded: int) -> None:
    team.scored += scored
    team.conceded += conceded
    if scored > conceded:
        team.points += 3
    elif scored == conceded:
        team.points += 1


def ahead(a: Team, b: Team) -> bool:
    if a.points != b.points:
        return a.points > b.points
    return a.scored - a.conceded > b.scored - b.conceded


def sort(table: list[Team]) -> None:
    for i in range(len(table) - 1):
        best = i
        for j in range(i + 1, len(table)):
            if ahead(table[j], table[best]):
                best = j
        table[i], table[best] = table[best], table[i]


def season() -> list[Team]:
    table = [Team(i, i // 2) for i in range(TEAMS)]
    for home in table:
        for away in table:
            if home is away:
                continue
            a = goals(home, away)
            b = goals(away, home)
            record(home, a, b)
            record(away, b, a)
    sort(table)
    return table


def main() -> None:
    titles = [0] * TEAMS
    relegations = [0] * TEAMS
    for _ in range(SEASONS):
        table = season()
        titles[table[0].number] += 1
        for team in table[-3:]:
            relegations[team.number] += 1
    for i in range(TEAMS):
        print(f"Equipo {i}: {titles[i]} títulos, {relegations[i]} descensos")


main()
