"""Generates by recursion the necklaces of coloured beads, once each however it is turned, and counts those that alternate."""
COLOURS = 4
LONGEST = 13
beads = [0] * (LONGEST + 1)
necklaces = aperiodic = alternating = 0


def alternates(n: int) -> bool:
    for i in range(1, n):
        if beads[i] == beads[i + 1]:
            return False
    return beads[n] != beads[1]


def thread(place: int, period: int, n: int) -> None:
    """The beads run from 1 to n; period is the length of the motif that those already placed repeat."""
    global necklaces, aperiodic, alternating
    if place > n:
        if n % period == 0:
            necklaces += 1
            if period == n:
                aperiodic += 1
            if alternates(n):
                alternating += 1
        return
    beads[place] = beads[place - period]
    thread(place + 1, period, n)
    for colour in range(beads[place - period] + 1, COLOURS):
        beads[place] = colour
        thread(place + 1, place, n)


def main() -> None:
    global necklaces, aperiodic, alternating
    for n in range(2, LONGEST + 1):
        necklaces = aperiodic = alternating = 0
        thread(1, 1, n)
        print(f"{n} cuentas: {necklaces} collares, {aperiodic} sin motivo repetido y {alternating} alternados")


main()
