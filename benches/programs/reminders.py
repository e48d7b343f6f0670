"""A diary keeps its reminders in a skew heap of linked nodes; each reminder that rings is set again."""
REMINDERS = 3000
WEEKS = 12
seed = 2359


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Reminder:
    def __init__(self, minute: int, period: int) -> None:
        self.minute = minute
        self.period = period
        self.left: Reminder | None = None
        self.right: Reminder | None = None


def meld(a: Reminder | None, b: Reminder | None) -> Reminder | None:
    if a is None:
        return b
    if b is None:
        return a
    if b.minute < a.minute:
        return meld(b, a)
    melded = meld(a.right, b)
    a.right = a.left
    a.left = melded
    return a


class Diary:
    def __init__(self) -> None:
        self.root: Reminder | None = None

    def note(self, minute: int, period: int) -> None:
        self.root = meld(self.root, Reminder(minute, period))

    def soonest(self) -> int:
        assert self.root is not None
        return self.root.minute

    def take(self) -> Reminder:
        first = self.root
        assert first is not None
        self.root = meld(first.left, first.right)
        return first


def main() -> None:
    diary = Diary()
    for _ in range(REMINDERS):
        minute = roll(1440)
        diary.note(minute, 60 + roll(1380))
    for week in range(1, WEEKS + 1):
        rang = at_night = 0
        while diary.soonest() < week * 10080:
            reminder = diary.take()
            rang += 1
            if reminder.minute % 1440 < 360:
                at_night += 1
            diary.note(reminder.minute + reminder.period + roll(10), reminder.period)
        print(f"Semana {week}: {rang} avisos, {at_night} de madrugada")


main()
