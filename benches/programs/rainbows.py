"""Shoots rays of each colour at a raindrop and finds the direction in which most come out: that is where the rainbow is."""
RAYS = 90000
BANDS = 1000
COLOURS = ["rojo", "naranja", "amarillo", "verde", "azul", "violeta"]
INDICES = [1.331, 1.332, 1.333, 1.335, 1.338, 1.343]
Vector = tuple[float, float]


def root(a: float) -> float:
    """By Newton's method, for numbers between 0 and 1."""
    r = 1.0
    while r * r - a > 1e-12:
        r = (r + a / r) / 2.0
    return r


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1]


def combine(p: float, a: Vector, q: float, b: Vector) -> Vector:
    return p * a[0] + q * b[0], p * a[1] + q * b[1]


def refract(ray: Vector, normal: Vector, ratio: float) -> Vector:
    """The normal points to the side that the ray comes from."""
    going_in = -dot(ray, normal)
    going_out = root(1.0 - ratio * ratio * (1.0 - going_in * going_in))
    return combine(ratio, ray, ratio * going_in - going_out, normal)


def cross(height: float, index: float) -> Vector:
    """The drop is the circle of radius 1, so each point of its edge is also its normal."""
    point = (-root(1.0 - height * height), height)
    ray = refract((1.0, 0.0), point, 1.0 / index)
    point = combine(1.0, point, -2.0 * dot(point, ray), ray)
    ray = combine(1.0, ray, -2.0 * dot(point, ray), point)
    point = combine(1.0, point, -2.0 * dot(point, ray), ray)
    return refract(ray, (-point[0], -point[1]), index)


def main() -> None:
    for colour, index in zip(COLOURS, INDICES):
        light = [0] * BANDS
        for r in range(RAYS):
            leaving = cross((r + 0.5) / RAYS, index)
            light[int(-leaving[1] * BANDS)] += 1
        best = light.index(max(light))
        print(f"El {colour} sale con un seno de {best} milésimas: {light[best]} rayos")


main()
