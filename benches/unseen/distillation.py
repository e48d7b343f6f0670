"""Works out, tray by tray, the purity that a distillation column gives for its height and its reflux."""
VOLATILITY = 1.8
FEED = 0.45
MOST = 54
REFLUXES = 120


def liquid(vapour: float) -> float:
    """The fraction of alcohol in the liquid that is in equilibrium with a vapour."""
    return vapour / (VOLATILITY - (VOLATILITY - 1) * vapour)


def reaches(top: float, trays: int, reflux: float) -> bool:
    """The feed comes in at the middle tray, and half leaves at each end."""
    bottom = 2 * FEED - top
    x = liquid(top)
    for tray in range(1, trays):
        if 2 * tray < trays:
            x = liquid((reflux * x + top) / (reflux + 1))
        else:
            x = liquid(((reflux + 2) * x - bottom) / (reflux + 1))
            if x >= 1:
                return False
    return x <= bottom


def purity(trays: int, reflux: float) -> float:
    low, high = FEED, 2 * FEED
    while high - low > 1e-9:
        middle = (low + high) / 2
        if reaches(middle, trays, reflux):
            low = middle
        else:
            high = middle
    return low


def main() -> None:
    for trays in range(2, MOST + 1):
        best_reflux, best_purity, best_profit = 0, 0.0, -1000.0
        for k in range(1, REFLUXES + 1):
            reflux = k / 20
            p = purity(trays, reflux)
            profit = 100 * p - 2 * reflux
            if profit > best_profit:
                best_reflux, best_purity, best_profit = 5 * k, p * 1000000, profit
        print(f"Con {trays} platos conviene un reflujo del {best_reflux} %, que da {int(best_purity)} ppm")


main()
