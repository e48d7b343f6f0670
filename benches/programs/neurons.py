INPUTS = 2
HIDDEN = 24
OUTPUTS = 4
ARROWS = 1000
EPOCHS = 440
RATE = 0.02

Matrix = list[list[float]]


class Arrow:
    def __init__(self, point: list[float], ring: int) -> None:
        self.point = point
        self.ring = ring


seed = 31


def random_signed() -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647.0 * 2 - 1


def slope(y: float) -> float:
    rest = 1 - abs(y)
    return rest * rest


def random_weights(rows: int, n: int) -> Matrix:
    return [[random_signed() for _ in range(n + 1)] for _ in range(rows)]


def forward(weights: Matrix, values: list[float]) -> list[float]:
    out = []
    for row in weights:
        total = row[-1]
        for weight, value in zip(row, values):
            total += weight * value
        out.append(total / (1 + abs(total)))
    return out


def correct(weights: Matrix, values: list[float], blames: list[float]) -> None:
    for row, blame in zip(weights, blames):
        for j, value in enumerate(values):
            row[j] += RATE * blame * value
        row[-1] += RATE * blame


def learn(weights1: Matrix, weights2: Matrix, arrow: Arrow) -> bool:
    hidden = forward(weights1, arrow.point)
    output = forward(weights2, hidden)
    blame2 = []
    best = 0
    for k in range(OUTPUTS):
        goal = 0.8 if k == arrow.ring else -0.8
        blame2.append((goal - output[k]) * slope(output[k]))
        if output[k] > output[best]:
            best = k
    blame1 = []
    for j in range(HIDDEN):
        total = 0.0
        for k in range(OUTPUTS):
            total += blame2[k] * weights2[k][j]
        blame1.append(total * slope(hidden[j]))
    correct(weights2, hidden, blame2)
    correct(weights1, arrow.point, blame1)
    return best == arrow.ring


def main() -> None:
    weights1 = random_weights(HIDDEN, INPUTS)
    weights2 = random_weights(OUTPUTS, HIDDEN)
    arrows = []
    for _ in range(ARROWS):
        x = random_signed() * 2
        y = random_signed() * 2
        arrows.append(Arrow([x, y], min(int(x * x + y * y), OUTPUTS - 1)))
    for epoch in range(1, EPOCHS + 1):
        hits = 0
        for arrow in arrows:
            if learn(weights1, weights2, arrow):
                hits += 1
        if epoch % 20 == 0:
            print(f"Época {epoch}: {hits} aciertos")


main()
