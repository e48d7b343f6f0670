# Prints each station's rainfall hour by hour, with a bar and each day's total.
STATIONS = ["Norte", "Sur", "Puerto", "Sierra", "Aeropuerto", "Centro"]
DAYS = 2000
seed = 2718


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def main() -> None:
    for station in STATIONS:
        rain = 0
        for day in range(1, DAYS + 1):
            print(f"Estación {station}, día {day}")
            total = 0
            for hour in range(24):
                rain += random_below(7) - 3
                if rain < 0 or rain > 25:
                    rain = 0
                total += rain
                print(f"{hour:02}:00 {rain} mm |{'*' * rain}")
            if total > 300:
                print("Total:", total, "mm, alerta")
            else:
                print("Total:", total, "mm")


main()
