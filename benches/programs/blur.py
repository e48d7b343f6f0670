HEIGHT = 240
WIDTH = 320
PASSES = 40
SMOOTH = [[0.0625, 0.125, 0.0625], [0.125, 0.25, 0.125], [0.0625, 0.125, 0.0625]]
SOBEL = [[-1.0, 0.0, 1.0], [-2.0, 0.0, 2.0], [-1.0, 0.0, 1.0]]

Matrix = list[list[float]]


def clamp(i: int, top: int) -> int:
    if i < 0:
        return 0
    if i >= top:
        return top - 1
    return i


def apply(image: Matrix, weights: Matrix) -> Matrix:
    result = []
    for r in range(HEIGHT):
        row = []
        for c in range(WIDTH):
            total = 0.0
            for i in range(3):
                for j in range(3):
                    total += weights[i][j] * image[clamp(r + i - 1, HEIGHT)][clamp(c + j - 1, WIDTH)]
            row.append(total)
        result.append(row)
    return result


def edges(image: Matrix) -> int:
    return sum(1 for row in apply(image, SOBEL) for change in row if change > 20 or change < -20)


def main() -> None:
    image = [[float((r * r + 3 * c * c + r * c) % 256) for c in range(WIDTH)] for r in range(HEIGHT)]
    for number in range(1, PASSES + 1):
        image = apply(image, SMOOTH)
        print(f"Pasada {number}:", edges(image), "puntos de borde")


main()
