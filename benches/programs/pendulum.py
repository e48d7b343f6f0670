# Lets a pendulum go from several angles and measures its period by the midpoint method.
PI = 3.141592653589793
GRAVITY = 9.81
LENGTH = 1.5
STEP = 0.0001
SWINGS = 4


def sine(x):
    term = total = x
    for k in range(1, 9):
        term = -term * x * x / (2 * k * (2 * k + 1))
        total += term
    return total


def acceleration(angle):
    return -GRAVITY / LENGTH * sine(angle)


def period(degrees):
    angle = degrees * PI / 180
    speed = time = 0.0
    swings = 0
    while swings < SWINGS:
        mid_angle = angle + speed * STEP / 2
        mid_speed = speed + acceleration(angle) * STEP / 2
        new = speed + acceleration(mid_angle) * STEP
        if speed > 0 and new <= 0:
            swings += 1
        angle += mid_speed * STEP
        speed = new
        time += STEP
    return time / SWINGS


def main():
    for degrees in range(10, 121, 10):
        print(f"{degrees} grados: {int(period(degrees) * 1000000 + 0.5)} microsegundos")


main()
