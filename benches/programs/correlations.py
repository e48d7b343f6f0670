"""Computes the correlation matrix of a survey's questions and tells which other question each is most like."""
import math

PEOPLE = 5000
QUESTIONS = 120

seed = 1888


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed * n // 714025


def standardise(data: list[list[float]], question: int) -> None:
    total = squares = 0.0
    for row in data:
        total += row[question]
    mean = total / PEOPLE
    for row in data:
        squares += (row[question] - mean) * (row[question] - mean)
    deviation = math.sqrt(squares / PEOPLE)
    for row in data:
        row[question] = (row[question] - mean) / deviation


def correlate(data: list[list[float]]) -> list[list[float]]:
    r = [[0.0] * QUESTIONS for _ in range(QUESTIONS)]
    for i in range(QUESTIONS):
        for j in range(i):
            total = 0.0
            for row in data:
                total += row[i] * row[j]
            r[i][j] = r[j][i] = total / PEOPLE
    return r


def main() -> None:
    data = []
    for _ in range(PEOPLE):
        mood = random_below(4)
        data.append([float(mood + random_below(7)) for _ in range(QUESTIONS)])
    for i in range(QUESTIONS):
        standardise(data, i)
    r = correlate(data)
    for i in range(QUESTIONS):
        partner = 0
        for j in range(1, QUESTIONS):
            if r[i][j] > r[i][partner]:
                partner = j
        print(f"La pregunta {i + 1} va con la {partner + 1}: {round(r[i][partner] * 1000)} milésimas")


main()
