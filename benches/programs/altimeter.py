"""Cleans a balloon's altimeter readings with a Kalman filter and compares the error before and after."""
from dataclasses import dataclass

FLIGHTS = 730
READINGS = 6000
STEP = 0.1
seed = 1783


@dataclass
class Estimate:
    height: float
    speed: float
    height_var: float
    speed_var: float
    covariance: float


def noise(amplitude: float) -> float:
    global seed
    seed = (seed * 2055 + 911) % 1000003
    return amplitude * (seed / 500001.0 - 1.0)


def predict(e: Estimate) -> Estimate:
    e.height += e.speed * STEP
    e.height_var += STEP * (2.0 * e.covariance + STEP * e.speed_var)
    e.covariance += STEP * e.speed_var
    e.speed_var += 0.001
    return e


def correct(e: Estimate, reading: float, variance: float) -> Estimate:
    surprise = reading - e.height
    height_gain = e.height_var / (e.height_var + variance)
    speed_gain = e.covariance / (e.height_var + variance)
    return Estimate(
        height=e.height + height_gain * surprise,
        speed=e.speed + speed_gain * surprise,
        height_var=(1.0 - height_gain) * e.height_var,
        speed_var=e.speed_var - speed_gain * e.covariance,
        covariance=(1.0 - height_gain) * e.covariance,
    )


def fly(flight: int, jitter: float) -> None:
    height, speed = 600.0, 4.0
    e = Estimate(600.0, 0.0, 100.0, 25.0, 0.0)
    raw_error = filtered_error = 0.0
    for _ in range(READINGS):
        height += speed * STEP
        speed += noise(0.05)
        reading = height + noise(jitter)
        e = correct(predict(e), reading, jitter * jitter / 3.0)
        raw_error += (reading - height) ** 2
        filtered_error += (e.height - height) ** 2
    print(f"Vuelo {flight}: llega a {round(e.height)} m; el error baja de "
          f"{round(100 * (raw_error / READINGS) ** 0.5)} a {round(100 * (filtered_error / READINGS) ** 0.5)} cm")


def main() -> None:
    for flight in range(1, FLIGHTS + 1):
        fly(flight, 2.0 + flight % 15)


main()
