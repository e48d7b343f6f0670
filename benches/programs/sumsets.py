"""Searches random sets for the few that have more distinct sums than differences."""
TRIALS = 130000
LIMIT = 32
seed = 1969


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def sums(numbers: list[int]) -> set[int]:
    return {a + b for i, a in enumerate(numbers) for b in numbers[i:]}


def differences(numbers: list[int]) -> set[int]:
    return {a - b for a in numbers for b in numbers}


def main() -> None:
    wins = ties = losses = 0
    for _ in range(TRIALS):
        numbers = [x for x in range(LIMIT) if random_below(2) == 1]
        lead = len(sums(numbers)) - len(differences(numbers))
        if lead > 0:
            wins += 1
            print(numbers, "gana por", lead)
        elif lead == 0:
            ties += 1
        else:
            losses += 1
    print("Más sumas:", wins)
    print("Empates:", ties)
    print("Más diferencias:", losses)


main()
