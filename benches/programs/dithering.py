"""Turns grey images into black and white by spreading each pixel's error over its neighbours, and counts the ink."""
IMAGES = 350
HEIGHT = 120
WIDTH = 160
seed = 1976


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def paint_spotlight() -> list[list[float]]:
    cx = roll(WIDTH)
    cy = roll(HEIGHT)
    reach = 500 + roll(4000)
    return [[255 * reach / (reach + (c - cx) * (c - cx) + (r - cy) * (r - cy)) for c in range(WIDTH)] for r in range(HEIGHT)]


def dither(image: list[list[float]]) -> None:
    for r in range(HEIGHT):
        for c in range(WIDTH):
            tone = 255.0 if image[r][c] >= 128 else 0.0
            error = (image[r][c] - tone) / 16
            image[r][c] = tone
            if c + 1 < WIDTH:
                image[r][c + 1] += 7 * error
            if r + 1 < HEIGHT:
                if c > 0:
                    image[r + 1][c - 1] += 3 * error
                image[r + 1][c] += 5 * error
                if c + 1 < WIDTH:
                    image[r + 1][c + 1] += error


def main() -> None:
    for n in range(1, IMAGES + 1):
        image = paint_spotlight()
        dither(image)
        black = 0
        for row in image:
            for tone in row:
                if tone == 0:
                    black += 1
        print(f"Imagen {n}: {black} puntos de tinta")
        print("".join("#" if tone == 0 else "." for tone in image[HEIGHT // 2]))


main()
