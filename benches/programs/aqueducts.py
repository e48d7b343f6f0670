"""Works out how much water gets from the spring to the city: finds augmenting paths breadth first over linked lists of channels."""
NETWORKS = 27
JUNCTIONS = 300
CHANNELS = 2400
seed = 312


class Channel:
    def __init__(self, to: "Junction", spare: int, following: "Channel | None") -> None:
        self.to = to
        self.spare = spare
        self.reverse: Channel | None = None
        self.following = following


class Junction:
    def __init__(self) -> None:
        self.channels: Channel | None = None
        self.arrival: Channel | None = None
        self.visit = 0

    def join(self, other: "Junction", capacity: int) -> None:
        forth = self.channels = Channel(other, capacity, self.channels)
        back = other.channels = Channel(self, 0, other.channels)
        forth.reverse = back
        back.reverse = forth


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def find_path(spring: Junction, city: Junction, turn: int) -> bool:
    queue = [spring]
    spring.visit = turn
    for junction in queue:
        c = junction.channels
        while c is not None:
            if c.spare != 0 and c.to.visit != turn:
                c.to.visit = turn
                c.to.arrival = c
                if c.to is city:
                    return True
                queue.append(c.to)
            c = c.following
    return False


def augment(spring: Junction, city: Junction) -> int:
    flow = city.arrival.spare
    p = city
    while p is not spring:
        flow = min(flow, p.arrival.spare)
        p = p.arrival.reverse.to
    p = city
    while p is not spring:
        p.arrival.spare -= flow
        p.arrival.reverse.spare += flow
        p = p.arrival.reverse.to
    return flow


def main() -> None:
    for network in range(1, NETWORKS + 1):
        junctions = [Junction() for _ in range(JUNCTIONS)]
        for _ in range(CHANNELS):
            start = roll(JUNCTIONS)
            end = (start + 1 + roll(JUNCTIONS - 1)) % JUNCTIONS
            junctions[start].join(junctions[end], 1 + roll(50))
        spring, city = Junction(), Junction()
        for i in range(10):
            spring.join(junctions[i], 300)
            junctions[JUNCTIONS - 1 - i].join(city, 300)
        litres = paths = 0
        while find_path(spring, city, paths + 1):
            litres += augment(spring, city)
            paths += 1
        print(f"Red {network}: {litres} litros por segundo tras {paths} caminos")


main()
