"""Draws "2 of 5" bar codes with their check digit and shows a sample of the batch."""
PRODUCTS = 220000
DIGITS = 9
PATTERNS = ["eeAAe", "AeeeA", "eAeeA", "AAeee", "eeAeA", "AeAee", "eAAee", "eeeAA", "AeeAe", "eAeAe"]
seed = 25


def new_code():
    global seed
    code, total = "", 0
    for i in range(DIGITS):
        seed = seed * 48271 % 2147483647
        digit = seed % 10
        code += str(digit)
        total += 3 * digit if i % 2 == 0 else digit
    return code + str((10 - total % 10) % 10)


def draw(code):
    bars = "## ## # "
    for digit in code:
        for bar in PATTERNS[int(digit)]:
            bars += "### " if bar == "A" else "# "
    return bars + "## # ##"


def main():
    width = black_probes = 0
    for product in range(1, PRODUCTS + 1):
        code = new_code()
        bars = draw(code)
        width += len(bars)
        if bars[product % len(bars)] == "#":
            black_probes += 1
        if product % 10000 == 0:
            print(code, bars)
    print(f"Ancho total: {width}, catas que caen en una barra: {black_probes}")


main()
