def sort(data: list[int]) -> None:
    for i in range(1, len(data)):
        value, j = data[i], i - 1
        while j >= 0 and data[j] > value:
            data[j + 1] = data[j]
            j -= 1
        data[j + 1] = value


seed = 1
numbers = [seed := (seed * 1021 + 7) % 2000003 for _ in range(25000)]
sort(numbers)
print(numbers[8333])
