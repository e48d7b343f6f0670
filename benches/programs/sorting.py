def quicksort(v: list[int], low: int, high: int) -> None:
    i, j, pivot = low, high, v[(low + high) // 2]
    while i <= j:
        while v[i] < pivot:
            i += 1
        while v[j] > pivot:
            j -= 1
        if i <= j:
            v[i], v[j] = v[j], v[i]
            i, j = i + 1, j - 1
    if low < j:
        quicksort(v, low, j)
    if i < high:
        quicksort(v, i, high)


seed = 1
numbers = [seed := (seed * 1021 + 7) % 2000003 for _ in range(1000000)]
quicksort(numbers, 0, 999999)
print(numbers[333333], end="")
