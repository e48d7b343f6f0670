"""Prints a dump of some blocks of memory: the address, sixteen bytes in hexadecimal and the readable characters."""
BLOCKS = 5000
DIGITS = "0123456789abcdef"
seed = 8086


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 2731) % 1000003
    return seed % n


def hexadecimal(value: int, width: int) -> str:
    text = ""
    for _ in range(width):
        text = DIGITS[value % 16] + text
        value //= 16
    return text


def dump(data: list[int], origin: int) -> None:
    for start in range(0, len(data), 16):
        line = hexadecimal(origin + start, 8) + " "
        readable = ""
        for i in range(start, start + 16):
            if i >= len(data):
                line += "   "
                continue
            line += " " + hexadecimal(data[i], 2)
            readable += chr(data[i]) if 32 <= data[i] < 127 else "."
        print(f"{line}  |{readable}|")


def main() -> None:
    origin = 4096
    for block in range(1, BLOCKS + 1):
        data = []
        count = 100 + roll(900)
        for _ in range(count):
            kind = roll(4)
            if kind == 0:
                data.append(0)
            elif kind == 1:
                data.append(roll(256))
            else:
                data.append(ord("a") + roll(26))
        print(f"Bloque {block}, {count} bytes")
        dump(data, origin)
        origin += 1024


main()
