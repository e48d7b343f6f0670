# Builds trains as linked lists, quicksorts them by destination and unloads them.
CARRIAGES = 3000
TRIPS = 200
seed = 88


class Carriage:
    def __init__(self, destination, load):
        self.destination = destination
        self.load = load
        self.next = None


def random_below(n):
    global seed
    seed = (seed * 2011 + 7) % 999983
    return seed % n


def couple(train, added):
    added.next = train
    return added


def sort(train, tail):
    if train is None:
        return tail
    pivot, train = train, train.next
    near = far = None
    while train is not None:
        current, train = train, train.next
        if current.destination < pivot.destination:
            near = couple(near, current)
        else:
            far = couple(far, current)
    pivot.next = sort(far, tail)
    return sort(near, pivot)


def main():
    for trip in range(1, TRIPS + 1):
        train = None
        stops = kilometre = check = 0
        for _ in range(CARRIAGES):
            train = couple(train, Carriage(1 + random_below(5000), 10 + random_below(70)))
        train = sort(train, None)
        while train is not None:
            if train.destination > kilometre:
                kilometre = train.destination
                stops += 1
            check = (check * 31 + train.load) % 100003
            train = train.next
        print(f"Viaje {trip}: {stops} paradas, control {check}")


main()
