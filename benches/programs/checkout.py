from __future__ import annotations

TILLS = 6
MINUTES = 900000
seed = 17


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Customer:
    def __init__(self, arrival: int, items: int) -> None:
        self.arrival = arrival
        self.items = items
        self.next: Customer | None = None


class Queue:
    def __init__(self) -> None:
        self.first: Customer | None = None
        self.last: Customer | None = None
        self.length = 0

    def put(self, customer: Customer) -> None:
        if self.last is None:
            self.first = customer
        else:
            self.last.next = customer
        self.last = customer
        self.length += 1

    def take(self) -> Customer:
        customer = self.first
        assert customer is not None
        self.first = customer.next
        if self.first is None:
            self.last = None
        self.length -= 1
        return customer


def shortest(queues: list[Queue]) -> Queue:
    best = queues[0]
    for queue in queues:
        if queue.length < best.length:
            best = queue
    return best


def main() -> None:
    tills = [Queue() for _ in range(TILLS)]
    served = waiting = worst = 0
    for minute in range(MINUTES):
        for _ in range(random_below(3)):
            shortest(tills).put(Customer(minute, 1 + random_below(42)))
        for till in tills:
            if till.first is None:
                continue
            till.first.items -= 4
            if till.first.items <= 0:
                took = minute - till.take().arrival
                served += 1
                waiting += took
                if took > worst:
                    worst = took
    print("Clientes atendidos:", served)
    print("Minutos de espera:", waiting)
    print("La peor espera:", worst)


main()
