# Draws several Julia sets in characters and counts the points that do not escape.
WIDTH = 150
HEIGHT = 60
FRAMES = 80
LIMIT = 200
SHADES = ".,:;-=+*o%"


def escape(point, c):
    re, im = point
    c_re, c_im = c
    steps = 0
    while steps < LIMIT and re * re + im * im <= 4.0:
        re, im = re * re - im * im + c_re, 2.0 * re * im + c_im
        steps += 1
    return steps


def main():
    for frame in range(FRAMES):
        c = (-0.8 + 0.001 * frame, 0.17 - 0.0005 * frame)
        inside = 0
        for row in range(HEIGHT):
            line = ""
            for column in range(WIDTH):
                steps = escape((3.2 * column / WIDTH - 1.6, 1.0 - 2.0 * row / HEIGHT), c)
                if steps == LIMIT:
                    line += "#"
                    inside += 1
                else:
                    line += SHADES[steps % len(SHADES)]
            print(line)
        print(f"Cuadro {frame}: {inside} puntos dentro")


main()
