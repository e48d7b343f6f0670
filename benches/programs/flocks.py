"""Simulates a flock: each bird nears its neighbours, copies their heading and shuns those that are too close."""
BIRDS = 120
STEPS = 3200
SIDE = 200.0
seed = 1987


class Bird:
    def __init__(self, x: float, y: float, vx: float, vy: float) -> None:
        self.x = x
        self.y = y
        self.vx = vx
        self.vy = vy


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def steer(bird: Bird, flock: list[Bird]) -> int:
    total = Bird(0.0, 0.0, 0.0, 0.0)
    away_x = away_y = 0.0
    neighbours = 0
    for other in flock:
        dx = other.x - bird.x
        dy = other.y - bird.y
        square = dx * dx + dy * dy
        if other is bird or square > 900.0:
            continue
        neighbours += 1
        total.x += dx
        total.y += dy
        total.vx += other.vx
        total.vy += other.vy
        if square < 64.0:
            away_x -= dx / (square + 0.1)
            away_y -= dy / (square + 0.1)
    if neighbours > 0:
        bird.vx += 0.005 * total.x / neighbours + 0.05 * (total.vx / neighbours - bird.vx) + away_x
        bird.vy += 0.005 * total.y / neighbours + 0.05 * (total.vy / neighbours - bird.vy) + away_y
    return neighbours


def fly(b: Bird) -> None:
    if b.x < 0.0:
        b.vx += 0.3
    elif b.x > SIDE:
        b.vx -= 0.3
    if b.y < 0.0:
        b.vy += 0.3
    elif b.y > SIDE:
        b.vy -= 0.3
    if b.vx * b.vx + b.vy * b.vy > 9.0:
        b.vx *= 0.9
        b.vy *= 0.9
    b.x += b.vx
    b.y += b.vy


def main() -> None:
    flock = [Bird(float(roll(200)), float(roll(200)), (roll(41) - 20) / 10.0, (roll(41) - 20) / 10.0) for _ in range(BIRDS)]
    for step in range(1, STEPS + 1):
        neighbours = 0
        for bird in flock:
            neighbours += steer(bird, flock)
        for bird in flock:
            fly(bird)
        if step % 50 == 0:
            print(f"Paso {step}: {neighbours // BIRDS} vecinas por ave, la guía en {int(flock[0].x)}, {int(flock[0].y)}")


main()
