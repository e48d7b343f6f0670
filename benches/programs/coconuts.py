"""The sailors and the coconuts: by night each hides his share and gives the spare ones to the monkey; finds the possible piles."""
LIMIT = 1000000


def works(coconuts: int, sailors: int, spare: int) -> bool:
    for _ in range(sailors):
        if coconuts % sailors != spare:
            return False
        coconuts = coconuts - spare - coconuts // sailors
    return coconuts > 0 and coconuts % sailors == 0


def main() -> None:
    for sailors in range(2, 8):
        for spare in range(1, sailors):
            piles = smallest = 0
            for coconuts in range(1, LIMIT):
                if works(coconuts, sailors, spare):
                    if piles == 0:
                        smallest = coconuts
                    piles += 1
            print(f"{sailors} marineros y {spare} para el mono: {piles} montones, el menor de {smallest}")


main()
