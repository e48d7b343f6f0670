"""Simulates parachute jumps with the midpoint method and reports their duration and landing speed."""
GRAVITY = 9.81
STEP = 0.001
START_HEIGHT = 4000.0
OPENING = 900.0


def density(height):
    return 1.225 * (20000.0 - height) / (20000.0 + height)


def acceleration(height, speed, mass):
    area = 35.0 if height < OPENING else 0.5
    return GRAVITY - 0.5 * density(height) * area * speed * speed / mass


def jump(mass):
    height, speed, top, time = START_HEIGHT, 0.0, 0.0, 0.0
    while height > 0.0:
        mid_height = height - speed * STEP / 2.0
        mid_speed = speed + acceleration(height, speed, mass) * STEP / 2.0
        height -= mid_speed * STEP
        speed += acceleration(mid_height, mid_speed, mass) * STEP
        time += STEP
        if speed > top:
            top = speed
    print(f"{mass} kg: {int(time)} s, máxima de {int(top * 3.6)} km/h, aterriza a {int(speed * 100.0)} cm/s")


def main():
    for mass in range(50, 121, 5):
        jump(mass)


main()
