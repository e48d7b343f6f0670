# Makes up file names and finds those that fit some patterns with the wildcards * and ?.
FOLDERS = 40
FILES = 4000
SYLLABLES = ["ma", "pa", "ta", "re", "so", "li", "no", "cu", "tra", "men", "dor", "es"]
KINDS = ["txt", "pdf", "png", "ls", "html"]
PATTERNS = ["*.pdf", "ma*", "*tra*dor*", "????_*.ls", "*a*a*a*", "*_1?.p*", "?e*o_*7.*", "*mapa*.???"]

seed = 73


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def make_name() -> str:
    name = ""
    for _ in range(2 + random_below(5)):
        name += SYLLABLES[random_below(len(SYLLABLES))]
    return f"{name}_{random_below(100)}.{KINDS[random_below(len(KINDS))]}"


def fits(pattern: str, p: int, name: str, n: int) -> bool:
    if p == len(pattern):
        return n == len(name)
    if pattern[p] == "*":
        for rest in range(n, len(name) + 1):
            if fits(pattern, p + 1, name, rest):
                return True
        return False
    if n == len(name):
        return False
    if pattern[p] != "?" and pattern[p] != name[n]:
        return False
    return fits(pattern, p + 1, name, n + 1)


def main() -> None:
    for folder in range(1, FOLDERS + 1):
        names = [make_name() for _ in range(FILES)]
        print("Carpeta", folder)
        for pattern in PATTERNS:
            found = 0
            longest = "-"
            for name in names:
                if fits(pattern, 0, name, 0):
                    found += 1
                    if len(name) > len(longest):
                        longest = name
            print(f"  {pattern}: {found} archivos, como {longest}")


main()
