"""Simulates the birthday paradox: classes with a repeated date, and the dates that two classes share."""
DAYS = 365
TRIALS = 15000
seed = 1906


def draw(limit):
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def dates_of_a_class(pupils):
    return {draw(DAYS) for _ in range(pupils)}


def main():
    for pupils in range(10, 61, 10):
        repeated = shared = disjoint = 0
        for _ in range(TRIALS):
            room = dates_of_a_class(pupils)
            neighbour = dates_of_a_class(pupils)
            if len(room) < pupils:
                repeated += 1
            common = room & neighbour
            if not common:
                disjoint += 1
            else:
                shared += len(common)
        print(f"Con {pupils} alumnos repiten fecha {repeated * 1000 // TRIALS} aulas de cada mil")
        print(f"  fechas compartidas: {shared} - parejas de aulas sin ninguna: {disjoint}")


main()
