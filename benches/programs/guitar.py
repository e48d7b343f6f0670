"""Simulates a guitar string as masses joined by springs and counts its vibrations at each tension."""
MASSES = 201
PICK = 50
INSTANTS = 30000
STEP = 0.05
FRICTION = 0.001


def advance(height: list[float], speed: list[float], tension: float) -> None:
    for i in range(1, len(height) - 1):
        force = tension * (height[i - 1] - 2.0 * height[i] + height[i + 1]) - FRICTION * speed[i]
        speed[i] += force * STEP
    for i in range(1, len(height) - 1):
        height[i] += speed[i] * STEP


def pluck(tension: float) -> int:
    height = [i / PICK if i <= PICK else (MASSES - 1 - i) / (MASSES - 1 - PICK) for i in range(MASSES)]
    speed = [0.0] * MASSES
    crossings = 0
    for _ in range(INSTANTS):
        before = height[MASSES // 2]
        advance(height, speed, tension)
        if before > 0.0 and height[MASSES // 2] <= 0.0:
            crossings += 1
    return crossings


def main() -> None:
    for tension in range(50, 350, 50):
        print(f"Con tensión {tension} vibra {pluck(float(tension))} veces")


main()
