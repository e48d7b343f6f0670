"""Follows a drug minute by minute through stomach, blood and tissues, and compares schedules by the time in the useful range."""
from dataclasses import dataclass

PATIENTS = 170
MINUTES = 10080
DAILY_DOSE = 600.0
LOWEST = 2.0
HIGHEST = 6.0
seed = 1913


@dataclass
class Patient:
    volume: float
    absorption: float
    clearance: float


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def useful_minutes(p: Patient, doses: int) -> int:
    interval = 1440 // doses
    stomach = blood = tissues = 0.0
    useful = 0
    for minute in range(MINUTES):
        if minute % interval == 0:
            stomach += DAILY_DOSE / doses
        level = blood / p.volume
        absorbed = p.absorption * stomach
        cleared = p.clearance * level / (4.0 + level)
        passed = 0.002 * blood - 0.003 * tissues
        stomach -= absorbed
        blood = blood + absorbed - cleared - passed
        tissues += passed
        if LOWEST <= level <= HIGHEST:
            useful += 1
    return useful


def main() -> None:
    patients = [
        Patient(30.0 + random_below(30), (10 + random_below(20)) / 1000, (70 + random_below(50)) / 100) for _ in range(PATIENTS)
    ]
    for doses in range(1, 5):
        useful = [useful_minutes(p, doses) for p in patients]
        print(f"Tomas al día: {doses}; minutos en el margen: {sum(useful)} en total y {min(useful)} en el peor caso")


main()
