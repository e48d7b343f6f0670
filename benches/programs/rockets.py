"""Launches three-stage rockets straight up, through thinning air and gravity, and gives the height that each load reaches."""
from dataclasses import dataclass

TRIALS = 60
STEP = 0.01


@dataclass
class Stage:
    hull: float
    fuel: float
    burn: float
    thrust: float


@dataclass
class Ship:
    height: float
    speed: float
    mass: float


def advance(s: Ship, thrust: float) -> None:
    nearness = 6371000.0 / (6371000.0 + s.height)
    x = s.height / 8500.0
    air = 1.2 / (1.0 + x + x * x / 2.0 + x * x * x / 6.0)
    drag = 0.02 * air * s.speed * s.speed
    s.speed += ((thrust - drag) / s.mass - 9.81 * nearness * nearness) * STEP
    s.height += s.speed * STEP


def launch(stages: list[Stage], load: float) -> float:
    s = Ship(0.0, 0.0, load)
    for stage in stages:
        s.mass = s.mass + stage.hull + stage.fuel
    for stage in stages:
        left = stage.fuel
        while left > 0:
            advance(s, stage.thrust)
            left -= stage.burn * STEP
            s.mass -= stage.burn * STEP
        s.mass -= stage.hull
    while s.speed > 0:
        advance(s, 0.0)
    return s.height


def main() -> None:
    stages = [Stage(300.0, 1200.0, 30.0, 66000.0), Stage(110.0, 400.0, 10.0, 24000.0), Stage(40.0, 120.0, 3.0, 7500.0)]
    for load in range(200, 200 + 10 * TRIALS, 10):
        print(load, "kilos suben", launch(stages, load), "metros")


main()
