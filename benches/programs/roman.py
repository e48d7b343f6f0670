TRIALS = 600000
VALUES = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1]
SYMBOLS = ["M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"]
VALUE_OF = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}


def to_roman(n: int) -> str:
    roman = ""
    for value, symbol in zip(VALUES, SYMBOLS):
        while n >= value:
            roman += symbol
            n -= value
    return roman


def from_roman(roman: str) -> int:
    total = 0
    for i, letter in enumerate(roman):
        value = VALUE_OF[letter]
        if i + 1 < len(roman) and value < VALUE_OF[roman[i + 1]]:
            total -= value
        else:
            total += value
    return total


def main() -> None:
    seed = 5
    correct = letters = with_nine = 0
    longest = ""
    for _ in range(TRIALS):
        seed = seed * 16807 % 2147483647
        n = 1 + seed % 3999
        roman = to_roman(n)
        if from_roman(roman) == n:
            correct += 1
        if "IX" in roman:
            with_nine += 1
        if len(roman) > len(longest):
            longest = roman
        letters += len(roman)
    print("Correctos:", correct)
    print("Letras:", letters)
    print("Con IX:", with_nine)
    print("El más largo:", longest)


main()
