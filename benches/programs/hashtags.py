"""Picks the hashtags out of each day's posts, counts them and announces the one that is trending."""
DAYS = 30
POSTS = 5000
WORDS = ["hoy", "toca", "por", "fin", "vaya", "tarde", "de", "con", "amigos", "otra", "vez", "gran"]
TOPICS = ["playa", "examen", "futbol", "lluvia", "concierto", "paella", "gatos", "cine"]
TAILS = ["", "", "2030", "total", "ya"]
ENDINGS = [" ", ", ", "! "]
seed = 2007


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def choose(options: list[str]) -> str:
    return options[random_below(len(options))]


def post() -> str:
    message = ""
    for _ in range(6 + random_below(10)):
        if random_below(5) == 0:
            message += "#" + choose(TOPICS) + choose(TAILS) + choose(ENDINGS)
        else:
            message += choose(WORDS) + " "
    return message


def in_tag(c: str) -> bool:
    return "a" <= c <= "z" or "0" <= c <= "9"


class Tally:
    def __init__(self) -> None:
        self.tags: list[str] = []
        self.times: list[int] = []

    def note(self, tag: str) -> None:
        for i, known in enumerate(self.tags):
            if known == tag:
                self.times[i] += 1
                return
        self.tags.append(tag)
        self.times.append(1)

    def scan(self, message: str) -> None:
        i = 0
        while i < len(message):
            if message[i] == "#":
                tag = ""
                while i + 1 < len(message) and in_tag(message[i + 1]):
                    i += 1
                    tag += message[i]
                self.note(tag)
            i += 1


def main() -> None:
    for day in range(1, DAYS + 1):
        tally = Tally()
        for _ in range(POSTS):
            tally.scan(post())
        best = tally.times.index(max(tally.times))
        print(f"Día {day}: es tendencia #{tally.tags[best]}, con {tally.times[best]} menciones")


main()
