"""Shell-sorts the same data with three gap sequences and compares the moves that each makes."""
COUNT = 150000


def fill(data):
    seed = 1959
    for i in range(COUNT):
        seed = seed * 48271 % 2147483647
        data[i] = seed % 1000000


def one_pass(data, gap):
    moves = 0
    for i in range(gap, COUNT):
        value, j = data[i], i
        while j >= gap and data[j - gap] > value:
            data[j] = data[j - gap]
            j -= gap
            moves += 1
        data[j] = value
    return moves


def sort(data, divisor):
    moves, gap = 0, COUNT
    while gap != 1:
        gap //= divisor
        if gap % 2 == 0:
            gap += 1
        moves += one_pass(data, gap)
    return moves


def main():
    data = [0] * COUNT
    for divisor in range(2, 5):
        fill(data)
        moves = sort(data, divisor)
        misplaced = sum(data[i - 1] > data[i] for i in range(1, COUNT))
        print(f"Dividiendo el salto entre {divisor}: {moves} movimientos")
        print(f"  mediana {data[COUNT // 2]}, fuera de sitio {misplaced}")


main()
