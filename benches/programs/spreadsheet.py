"""Exports rows as comma-separated text, with quotes where they are needed, and reads them back to add them up."""
SHEETS = 10
ROWS = 18000
ITEMS = ["pico de hierro", "pan, tres barras", 'disco "otoño"', "antorcha", "lana roja, teñida", "cubo"]
NOTES = ["", "urgente", 'dijo "ya voy", y no vino', "pagado", "cofre 3, abajo"]
seed = 4180


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def protect(cell: str) -> str:
    if "," not in cell and '"' not in cell:
        return cell
    out = '"'
    for c in cell:
        if c == '"':
            out += '"'
        out += c
    return out + '"'


def split(line: str) -> list[str]:
    cells = []
    cell = ""
    inside = False
    i = 0
    while i < len(line):
        c = line[i]
        if c == '"':
            if inside and i + 1 < len(line) and line[i + 1] == '"':
                cell += c
                i += 1
            else:
                inside = not inside
        elif c == "," and not inside:
            cells.append(cell)
            cell = ""
        else:
            cell += c
        i += 1
    cells.append(cell)
    return cells


def main() -> None:
    for sheet in range(1, SHEETS + 1):
        total = intact = 0
        line = ""
        for row in range(1, ROWS + 1):
            item = ITEMS[roll(len(ITEMS))]
            note = NOTES[roll(len(NOTES))]
            amount = 1 + roll(64)
            price = 1 + roll(900)
            line = f"{row},{protect(item)},{amount},{price},{protect(note)}"

            cells = split(line)
            total += int(cells[2]) * int(cells[3])
            if len(cells) == 5 and cells[1] == item and cells[4] == note:
                intact += 1
        print(f"Hoja {sheet} con {intact} filas intactas y un total de {total}")
        print(line)


main()
