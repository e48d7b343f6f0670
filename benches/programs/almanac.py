NAMES = ["January", "February", "March", "April", "May", "June",
         "July", "August", "September", "October", "November", "December"]


def is_leap(year: int) -> bool:
    return (year % 4 == 0 and year % 100 != 0) or year % 400 == 0


def print_month(days: int, weekday: int) -> int:
    print(" Mo Tu We Th Fr Sa Su")
    print("   " * weekday, end="")
    for day in range(1, days + 1):
        print(f"{day:3}", end="")
        weekday = (weekday + 1) % 7
        if weekday == 0 or day == days:
            print()
    return weekday


def main() -> None:
    lengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
    weekday = 0
    for year in range(1, 2501):
        lengths[1] = 29 if is_leap(year) else 28
        for name, days in zip(NAMES, lengths):
            print(name, year)
            weekday = print_month(days, weekday)


main()
