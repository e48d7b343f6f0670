"""Keeps a survey's answers as records and sums up the marks by transport and age band."""
from typing import Any

WAVES = 30
PEOPLE = 8000
TRANSPORTS = ["metro", "bicicleta", "coche", "tren", "a pie"]
seed = 404


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def interview() -> dict[str, Any]:
    form = {"age": 18 + roll(60), "trip": {"means": TRANSPORTS[roll(5)], "minutes": 5 + roll(80)}}
    if roll(8) > 0:
        form["mark"] = 1 + roll(10)
    return form


def summarise(forms: list[dict[str, Any]], means: str, low: int, high: int) -> dict[str, int]:
    summary = {"people": 0, "minutes": 0, "points": 0, "blank": 0}
    for form in forms:
        if form["age"] < low or form["age"] >= high or form["trip"]["means"] != means:
            continue
        summary["people"] += 1
        summary["minutes"] += form["trip"]["minutes"]
        if "mark" in form:
            summary["points"] += form["mark"]
        else:
            summary["blank"] += 1
    return summary


def main() -> None:
    for wave in range(1, WAVES + 1):
        forms = [interview() for _ in range(PEOPLE)]
        print("Oleada", wave)
        for means in TRANSPORTS:
            for age in range(18, 78, 15):
                s = summarise(forms, means, age, age + 15)
                print(means, age, s["people"], s["minutes"], s["points"], s["blank"])


main()
