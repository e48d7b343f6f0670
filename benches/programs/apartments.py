"""A letting site finds for each client the flat that meets their conditions and is cheapest by the metre."""
from dataclasses import dataclass

FLATS = 2500
CLIENTS = 1200
DISTRICTS = ["Centro", "Puerto", "Ensanche", "Alameda", "Campus", "Mirador"]
seed = 221


@dataclass
class Flat:
    district: str
    metres: int
    rooms: int
    price: int
    pets: bool


@dataclass
class Client:
    district: str
    budget: int
    rooms: int
    dog: bool


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def new_flat() -> Flat:
    metres = 30 + roll(120)
    return Flat(DISTRICTS[roll(len(DISTRICTS))], metres, 1 + roll(4), metres * (7 + roll(9)) + roll(100), roll(3) == 0)


def suits(flat: Flat, client: Client) -> bool:
    if flat.price > client.budget or flat.rooms < client.rooms:
        return False
    if client.dog and not flat.pets:
        return False
    return flat.district == client.district


def main() -> None:
    flats = [new_flat() for _ in range(FLATS)]
    for district in DISTRICTS:
        offers = unhoused = rents = 0
        for _ in range(CLIENTS):
            client = Client(district, 250 + roll(1200), 1 + roll(4), roll(4) == 0)
            best = None
            for flat in flats:
                if not suits(flat, client):
                    continue
                offers += 1
                if best is None or flat.price / flat.metres < best.price / best.metres:
                    best = flat
            if best is None:
                unhoused += 1
            else:
                rents += best.price
        print(f"{district}: {offers} ofertas, {unhoused} clientes sin piso y {rents} en rentas")


main()
