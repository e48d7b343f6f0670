"""Prices put options on a binomial tree, and measures what the right to exercise them early adds."""
from dataclasses import dataclass
from math import exp, sqrt

STEPS = 400
INTEREST = 0.04


@dataclass
class Option:
    price: float
    strike: float
    volatility: float
    months: int


def value(o: Option, early: bool) -> float:
    term = o.months / 12 / STEPS
    rise = exp(o.volatility * sqrt(term))
    growth = 1 + INTEREST * term
    p = (growth - 1 / rise) / (rise - 1 / rise)
    prices = [o.price * rise ** (2 * i - STEPS) for i in range(STEPS + 1)]
    values = [max(o.strike - price, 0.0) for price in prices]
    for step in range(STEPS - 1, -1, -1):
        for i in range(step + 1):
            values[i] = (p * values[i + 1] + (1 - p) * values[i]) / growth
            if early:
                prices[i] *= rise
                values[i] = max(values[i], o.strike - prices[i])
    return values[0]


def main() -> None:
    for months in range(1, 18 + 1):
        for strike in range(80, 121, 4):
            o = Option(100.0, float(strike), 0.25, months)
            european, american = value(o, False), value(o, True)
            print(f"Vender a {strike} en {months} meses: {round(european * 100)} céntimos, y "
                  f"{round((american - european) * 100)} más por poder adelantarse")


main()
