# Orthonormalises the rows of random matrices by Gram-Schmidt and checks the result.
import math

N = 120
MATRICES = 30
seed = 365


def random_unit() -> float:
    global seed
    seed = seed * 16807 % 2147483647
    return seed / 2147483647


def dot(u: list[float], v: list[float]) -> float:
    total = 0.0
    for a, b in zip(u, v):
        total += a * b
    return total


def is_orthogonal(q: list[list[float]]) -> bool:
    return all(abs(dot(q[i], q[j])) <= 0.000001 for i in range(N) for j in range(i))


def main() -> None:
    for number in range(1, MATRICES + 1):
        q = [[2 * random_unit() - 1 for _ in range(N)] for _ in range(N)]
        heights = 0.0
        for i, row in enumerate(q):
            for earlier in q[:i]:
                shadow = dot(row, earlier)
                for k in range(N):
                    row[k] -= shadow * earlier[k]
            height = math.sqrt(dot(row, row))
            for k in range(N):
                row[k] /= height
            heights += height
        verdict = "verdadero" if is_orthogonal(q) else "falso"
        print("Matriz", number, "altura media", int(heights / N * 1000000), "ortogonal", verdict)


main()
