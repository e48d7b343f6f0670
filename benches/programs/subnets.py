"""Writes IP addresses, some with typos, reads them back and counts how many fall in each subnet."""
DAYS = 20
VISITS = 10000
NETWORKS = ["10.0.0.0", "64.0.0.0", "172.16.0.0", "192.0.0.0"]
PREFIXES = [8, 2, 12, 4]
seed = 791


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    ip = str(roll(260))
    for _ in range(3):
        typo = roll(60)
        if typo == 0:
            ip += ","
        elif typo == 1:
            ip += ".."
        else:
            ip += "."
        ip += str(roll(260))
    return ip


def value_of(ip: str) -> int:
    value = octets = 0
    piece = ""
    for i in range(len(ip) + 1):
        if i == len(ip) or ip[i] == ".":
            if piece == "":
                return -1
            octet = int(piece)
            if octet > 255:
                return -1
            value = value * 256 + octet
            octets += 1
            piece = ""
        elif "0" <= ip[i] <= "9":
            piece += ip[i]
        else:
            return -1
    return value if octets == 4 else -1


def main() -> None:
    bases = [value_of(network) for network in NETWORKS]
    sizes = [2 ** (32 - prefix) for prefix in PREFIXES]
    for day in range(1, DAYS + 1):
        counts = [0, 0, 0, 0]
        bad = 0
        for _ in range(VISITS):
            value = value_of(invent())
            if value < 0:
                bad += 1
                continue
            for r in range(len(bases)):
                if value - value % sizes[r] == bases[r]:
                    counts[r] += 1
        print(f"Día {day}: {','.join(map(str, counts))} y {bad} mal escritas")


main()
