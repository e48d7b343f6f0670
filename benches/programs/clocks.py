# A speaking clock: it jumps ahead and tells each time in figures and in words, with the angle between the hands.
CALLS = 190000
DAYS = ["lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "domingo"]
NUMBERS = ["", "una", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez", "once", "doce"]
STEPS = ["", "cinco", "diez", "cuarto", "veinte", "veinticinco", "media"]
seed = 1656


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 1000003
    return seed % n


def part_of_day(hour: int) -> str:
    match hour // 6:
        case 0:
            return "de la madrugada"
        case 1:
            return "de la mañana"
        case 2:
            return "de la tarde"
        case _:
            return "de la noche"


def in_words(hour: int, minute: int) -> str:
    step = (minute + 2) // 5
    if step > 6:
        hour = (hour + 1) % 24
    dial = (hour + 11) % 12 + 1
    phrase = "es la " if dial == 1 else "son las "
    phrase += NUMBERS[dial]
    if step == 0 or step == 12:
        phrase += " en punto"
    elif step <= 6:
        phrase += " y " + STEPS[step]
    else:
        phrase += " menos " + STEPS[12 - step]
    return phrase + " " + part_of_day(hour)


def angle(hour: int, minute: int) -> float:
    degrees = abs(hour % 12 * 30 - minute * 5.5)
    return 360 - degrees if degrees > 180 else degrees


def main() -> None:
    now = 0
    for _ in range(CALLS):
        now = (now + 1 + random_below(200)) % (7 * 1440)
        hour, minute = now % 1440 // 60, now % 60
        print(f"{DAYS[now // 1440]} {hour:02}:{minute:02}, {in_words(hour, minute)} ({angle(hour, minute)} grados)")


main()
