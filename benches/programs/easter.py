"""Works out Easter Sunday for millions of years of the Gregorian calendar and counts how often it falls on each date."""
FIRST = 1583
YEARS = 3800000
DATES = 35


def easter(year: int) -> int:
    golden = year % 19
    century = year // 100
    rest = year % 100
    leaps = century // 4
    adjustment = (century + 8) // 25
    lunar = (century - adjustment + 1) // 3
    moon = (19 * golden + century - leaps - lunar + 15) % 30
    quarters = rest // 4
    sunday = (32 + 2 * (century % 4) + 2 * quarters - moon - rest % 4) % 7
    exception = (golden + 11 * moon + 22 * sunday) // 451
    return moon + sunday - 7 * exception


def date(days: int) -> str:
    if days < 10:
        return f"{22 + days} de marzo"
    return f"{days - 9} de abril"


def main() -> None:
    times = [0] * DATES
    last = [FIRST] * DATES
    wait = [0] * DATES
    for year in range(FIRST, FIRST + YEARS):
        d = easter(year)
        times[d] += 1
        if year - last[d] > wait[d]:
            wait[d] = year - last[d]
        last[d] = year
    for d in range(DATES):
        print(f"{date(d)}: {times[d]} veces, con esperas de hasta {wait[d]} años")


main()
