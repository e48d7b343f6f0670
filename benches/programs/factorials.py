BASE = 10000
LAST = 7500


def multiply(number: list[int], factor: int) -> None:
    carry = 0
    for i in range(len(number)):
        product = number[i] * factor + carry
        number[i] = product % BASE
        carry = product // BASE
    while carry > 0:
        number.append(carry % BASE)
        carry //= BASE


def digit_sum(number: list[int]) -> int:
    total = 0
    for group in number:
        while group > 0:
            total += group % 10
            group //= 10
    return total


def spell(number: list[int]) -> str:
    text = str(number[-1])
    for group in reversed(number[:-1]):
        text += f"{group:04}"
    return text


def main() -> None:
    factorial = [1]
    for n in range(2, LAST + 1):
        multiply(factorial, n)
        if n % 100 == 0:
            print(f"Las cifras de {n}! suman {digit_sum(factorial)}")
    print(spell(factorial))


main()
