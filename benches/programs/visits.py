"""Writes a web server's log, splits each line into fields and sums up the visits to each page."""
from dataclasses import dataclass

LINES = 320000
PAGES = ["/inicio", "/cursos", "/cursos/algebra", "/cursos/historia", "/notas", "/biblioteca", "/comedor", "/ayuda"]


@dataclass
class Summary:
    page: str
    visits: int = 0
    posts: int = 0
    failures: int = 0
    size: int = 0


seed = 80
summaries: list[Summary] = []


def draw(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent_line() -> str:
    method = "POST" if draw(6) == 0 else "GET"
    page = PAGES[draw(len(PAGES))]
    status = 404 if draw(25) == 0 else 200
    user = draw(5000)
    return f"alumno{user} {method} {page} {status} {draw(9000)}"


def split(line: str) -> list[str]:
    fields: list[str] = []
    field = ""
    for letter in line:
        if letter == " ":
            fields.append(field)
            field = ""
        else:
            field += letter
    fields.append(field)
    return fields


def summary_of(page: str) -> Summary:
    for summary in summaries:
        if summary.page == page:
            return summary
    summaries.append(Summary(page))
    return summaries[-1]


def main() -> None:
    for _ in range(LINES):
        fields = split(invent_line())
        summary = summary_of(fields[2])
        summary.visits += 1
        if fields[1] == "POST":
            summary.posts += 1
        if int(fields[3]) >= 400:
            summary.failures += 1
        else:
            summary.size += int(fields[4])
    for s in summaries:
        print(f"{s.page}: {s.visits} visitas, {s.posts} envíos, {s.failures} fallos, {s.size} bytes")


main()
