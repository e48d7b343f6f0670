# Counts by recursion the staircases that n bricks can make, and compares that with the sums of odd numbers.
MOST = 98


def staircases(bricks: int, height: int) -> int:
    if bricks == 0:
        return 1
    if height > bricks:
        return 0
    return staircases(bricks - height, height + 1) + staircases(bricks, height + 1)


def odd_sums(rest: int, largest: int) -> int:
    if rest == 0 or largest == 1:
        return 1
    ways = 0
    for odd in range(1, min(largest, rest) + 1, 2):
        ways += odd_sums(rest - odd, odd)
    return ways


def main() -> None:
    agree = True
    for n in range(1, MOST + 1):
        a = staircases(n, 1)
        b = odd_sums(n, n)
        print(f"{n} ladrillos: {a} escaleras y {b} sumas de impares")
        if a != b:
            agree = False
    print("Euler tenía razón:", "true" if agree else "false")


main()
