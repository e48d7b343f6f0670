BALLS = 60
STEPS = 32000
SIDE = 40.0
DT = 0.01
seed = 9
bounces = 0


class Ball:
    def __init__(self, x: float, y: float, vx: float, vy: float) -> None:
        self.x, self.y, self.vx, self.vy = x, y, vx, vy
        self.hits = 0


def random_unit() -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647.0


def move(b: Ball) -> None:
    global bounces
    b.x += b.vx * DT
    b.y += b.vy * DT
    if b.x < 0 and b.vx < 0 or b.x > SIDE and b.vx > 0:
        b.vx = -b.vx
        bounces += 1
    if b.y < 0 and b.vy < 0 or b.y > SIDE and b.vy > 0:
        b.vy = -b.vy
        bounces += 1


def collide(a: Ball, b: Ball) -> None:
    dx, dy = b.x - a.x, b.y - a.y
    d2 = dx * dx + dy * dy
    if d2 >= 1.0:
        return
    push = ((a.vx - b.vx) * dx + (a.vy - b.vy) * dy) / d2
    if push > 0:
        a.vx -= push * dx
        a.vy -= push * dy
        b.vx += push * dx
        b.vy += push * dy
        a.hits += 1
        b.hits += 1


def main() -> None:
    table = [
        Ball(random_unit() * SIDE, random_unit() * SIDE, random_unit() * 8 - 4, random_unit() * 8 - 4)
        for _ in range(BALLS)
    ]
    for _ in range(STEPS):
        for ball in table:
            move(ball)
        for i in range(BALLS):
            for j in range(i + 1, BALLS):
                collide(table[i], table[j])
    energy = 0.0
    hits = 0
    for ball in table:
        energy += (ball.vx * ball.vx + ball.vy * ball.vy) / 2
        hits += ball.hits
    print(f"Choques: {hits // 2}, rebotes: {bounces}")
    print(f"Energía en milésimas: {int(energy * 1000)}")


main()
