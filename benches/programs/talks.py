# Quicksorts the talks by their end and fills each room with as many as fit.
TALKS = 500000
ROOMS = 6
seed = 515
agenda = []


class Talk:
    def __init__(self, number, start, end):
        self.number = number
        self.start = start
        self.end = end
        self.room = 0


def roll(n):
    global seed
    seed = seed * 69621 % 2147483647
    return seed % n


def before(a, b):
    if a.end != b.end:
        return a.end < b.end
    return a.number < b.number


def sort(left, right):
    if left >= right:
        return
    pivot = agenda[(left + right) // 2]
    i, j = left, right
    while i <= j:
        while before(agenda[i], pivot):
            i += 1
        while before(pivot, agenda[j]):
            j -= 1
        if i <= j:
            agenda[i], agenda[j] = agenda[j], agenda[i]
            i += 1
            j -= 1
    sort(left, j)
    sort(i, right)


def main():
    for n in range(TALKS):
        start = roll(3000000)
        agenda.append(Talk(n, start, start + 15 + roll(106)))
    sort(0, TALKS - 1)
    for room in range(1, ROOMS + 1):
        free_at = given = minutes = 0
        for talk in agenda:
            if talk.room == 0 and talk.start >= free_at:
                talk.room = room
                free_at = talk.end
                minutes += free_at - talk.start
                given += 1
        print("Sala", room, "con", given, "charlas y", minutes, "minutos")


main()
