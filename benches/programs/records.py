from dataclasses import dataclass


@dataclass(slots=True)
class Ball:
    x: float
    y: float
    vx: float
    vy: float
    bounces: int = 0


def move(b: Ball) -> None:
    b.x += b.vx
    b.y += b.vy
    if b.x < 0 or b.x > 500:
        b.vx, b.bounces = -b.vx, b.bounces + 1
    if b.y < 0 or b.y > 300:
        b.vy, b.bounces = -b.vy, b.bounces + 1


balls = [Ball(i % 500, i % 300, 0.25 * (i % 7), 0.5 * (i % 5)) for i in range(2000)]
for _ in range(20000):
    for ball in balls:
        move(ball)
print(sum(ball.bounces for ball in balls))
