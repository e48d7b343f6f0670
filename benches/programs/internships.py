# Matches students with firms by deferred acceptance and checks that no pair would rather swap.
PLACES = 300
YEARS = 60
seed = 1962


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def preferences() -> list[list[int]]:
    table = [[0] * PLACES for _ in range(PLACES)]
    for row in table:
        for j in range(PLACES):
            k = random_below(j + 1)
            row[j] = row[k]
            row[k] = j
    return table


def ranks(table: list[list[int]]) -> list[list[int]]:
    rank = [[0] * PLACES for _ in range(PLACES)]
    for i, row in enumerate(table):
        for j, choice in enumerate(row):
            rank[i][choice] = j
    return rank


def match(wishes: list[list[int]], student_rank: list[list[int]]) -> list[int]:
    chosen = [-1] * PLACES
    tries = [0] * PLACES
    for student in range(PLACES):
        unplaced = student
        while unplaced != -1:
            firm = wishes[unplaced][tries[unplaced]]
            tries[unplaced] += 1
            current = chosen[firm]
            if current == -1 or student_rank[firm][unplaced] < student_rank[firm][current]:
                chosen[firm] = unplaced
                unplaced = current
    return chosen


def main() -> None:
    for year in range(1, YEARS + 1):
        wishes = preferences()
        firm_rank = ranks(wishes)
        student_rank = ranks(preferences())
        chosen = match(wishes, student_rank)

        students = firms = unstable = 0
        for firm, student in enumerate(chosen):
            students += firm_rank[student][firm]
            firms += student_rank[firm][student]
            for other in range(PLACES):
                if (firm_rank[student][other] < firm_rank[student][firm]
                        and student_rank[other][student] < student_rank[other][chosen[other]]):
                    unstable += 1
        print("Curso", year, "descontento de alumnos", students, "y de empresas", firms, "inestables", unstable)


main()
