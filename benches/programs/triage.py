DAYS = 500
OPEN = 1440


class Patient:
    def __init__(self, arrival: int, deadline: int) -> None:
        self.arrival = arrival
        self.deadline = deadline
        self.left: Patient | None = None
        self.right: Patient | None = None


seed = 27


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1373 + 19) % 1000003
    return seed % n


def merge(one: Patient | None, other: Patient | None) -> Patient | None:
    if one is None:
        return other
    if other is None:
        return one
    if other.deadline < one.deadline:
        return merge(other, one)
    rest = merge(one.right, other)
    one.right = one.left
    one.left = rest
    return one


def main() -> None:
    room: Patient | None = None
    for day in range(1, DAYS + 1):
        minute = worst = attended = 0
        while minute < OPEN or room is not None:
            coming = random_below(4) if minute < OPEN else 0
            for _ in range(coming):
                room = merge(room, Patient(minute, minute + random_below(600)))
            if room is not None:
                wait = minute - room.arrival
                room = merge(room.left, room.right)
                attended += 1
                if wait > worst:
                    worst = wait
            minute += 1
        print(f"Día {day}: {attended} pacientes, la peor espera fue de {worst} minutos")


main()
