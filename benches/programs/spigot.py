DIGITS = 2000
CELLS = DIGITS * 10 // 3 + 1


def main() -> None:
    remainders = [2] * CELLS
    digits = [0] * DIGITS
    for k in range(DIGITS):
        carry = 0
        for i in range(CELLS - 1, 0, -1):
            x = 10 * remainders[i] + carry
            remainders[i] = x % (2 * i + 1)
            carry = x // (2 * i + 1) * i
        first = 10 * remainders[0] + carry
        remainders[0] = first % 10
        digits[k] = first // 10
        j = k
        while digits[j] == 10:
            digits[j] = 0
            digits[j - 1] += 1
            j -= 1

    line = ""
    for digit in digits:
        line += str(digit)
        if len(line) == 50:
            print(line)
            line = ""


main()
