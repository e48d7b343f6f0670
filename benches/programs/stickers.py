"""Buys packets until an album is full, and sees how many are saved if a friend gives stickers away every ten packets."""
STICKERS = 240
ALBUMS = 1000
seed = 1986


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def open_packet() -> set[int]:
    """A packet holds no sticker twice."""
    packet: set[int] = set()
    while len(packet) < 5:
        packet.add(roll(STICKERS))
    return packet


def fill(gift: int) -> int:
    album: set[int] = set()
    packets = 0
    while len(album) < STICKERS:
        album |= open_packet()
        packets += 1
        if packets % 10 == 0:
            for _ in range(gift):
                album.add(roll(STICKERS))
    return packets


def main() -> None:
    for gift in range(0, 41, 8):
        total = worst = 0
        for _ in range(ALBUMS):
            packets = fill(gift)
            total += packets
            worst = max(worst, packets)
        print(f"Con {gift} de regalo: {total // ALBUMS} sobres de media y {worst} en el peor caso")


main()
