"""Counts by backtracking the Secret Santa draws in which nobody gives to themselves or to their own giver."""
PEOPLE = 10
gives_to = [0] * PEOPLE
taken = [False] * PEOPLE


def allowed(who, target, no_mutual):
    if target == who or taken[target]:
        return False
    return not (no_mutual and target < who and gives_to[target] == who)


def draws(who, total, no_mutual):
    if who == total:
        return 1
    ways = 0
    for target in range(total):
        if allowed(who, target, no_mutual):
            gives_to[who] = target
            taken[target] = True
            ways += draws(who + 1, total, no_mutual)
            taken[target] = False
    return ways


def main():
    for total in range(1, PEOPLE + 1):
        valid = draws(0, total, False)
        strict = draws(0, total, True)
        print(f"Grupo de {total}: {valid} sorteos, {strict} sin regalos mutuos")


main()
