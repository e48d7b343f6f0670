"""Simulates three tanks in cascade that drain by Torricelli's law, and notes the time and the peak levels."""
from math import sqrt

GRAVITY = 9.81
STEP = 0.01
SECTIONS = [4.0, 2.5, 3.0]


def flow(level, hole):
    if level <= 0:
        return 0.0
    return 0.62 * hole * sqrt(2 * GRAVITY * level)


def drain(centimetres):
    hole = centimetres / 10000
    levels, peaks, time = [5.0, 0.0, 0.0], [5.0, 0.0, 0.0], 0.0
    while levels[0] + levels[1] + levels[2] > 0.01:
        inflow = 0.0
        for i in range(3):
            outflow = flow(levels[i], hole)
            levels[i] += (inflow - outflow) * STEP / SECTIONS[i]
            if levels[i] > peaks[i]:
                peaks[i] = levels[i]
            inflow = outflow
        time += STEP
    print(f"Orificio de {centimetres} cm2: {int(time)} s, "
          f"máximos de {int(peaks[1] * 1000)} y {int(peaks[2] * 1000)} mm")


def main():
    for centimetres in range(20, 101, 5):
        drain(centimetres)


main()
