"""Places several comets day by day: solves Kepler's equation by Newton's method, with sine and cosine as Taylor series."""
PI = 3.141592653589793
COMETS = 9
DAYS = 22000
TERMS = 14
TOLERANCE = 1e-9
iterations = 0


def sine(x: float) -> float:
    term = total = x
    for k in range(1, TERMS):
        term *= -x * x / (2 * k * (2 * k + 1))
        total += term
    return total


def cosine(x: float) -> float:
    return sine(PI / 2 - x)


def anomaly(mean: float, eccentricity: float) -> float:
    """Finds the angle a for which a - eccentricity * sine(a) = mean."""
    global iterations
    a = PI
    while True:
        step = (a - eccentricity * sine(a) - mean) / (1 - eccentricity * cosine(a))
        a -= step
        iterations += 1
        if abs(step) < TOLERANCE:
            return a


def main() -> None:
    global iterations
    for comet in range(1, COMETS + 1):
        eccentricity = 0.5 + 0.05 * comet
        axis = 2.0 + comet
        total = 0.0
        visible = iterations = 0
        # The way back is symmetric, so the way out is enough.
        for day in range(DAYS):
            a = anomaly(PI * (day + 0.5) / DAYS, eccentricity)
            distance = axis * (1 - eccentricity * cosine(a))
            total += distance
            if distance < 2.5:
                visible += 1
        print(f"Cometa {comet}: distancia media de {int(total / DAYS * 149.6)} millones de km, "
              f"{visible} días a la vista, {iterations} iteraciones")


main()
