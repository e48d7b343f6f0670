def merge(a: list[int], b: list[int]) -> list[int]:
    result = []
    i = j = 0
    while i < len(a) and j < len(b):
        if a[i] <= b[j]:
            result.append(a[i])
            i += 1
        else:
            result.append(b[j])
            j += 1
    return result + a[i:] + b[j:]


def sort(items: list[int]) -> list[int]:
    if len(items) <= 1:
        return items
    half = len(items) // 2
    return merge(sort(items[:half]), sort(items[half:]))


def main() -> None:
    seed, data = 12, []
    for _ in range(600000):
        seed = (seed * 1021 + 7) % 2000003
        data.append(seed)
    data = sort(data)
    check = 0
    for value in data:
        check = (check * 31 + value) % 1000003
    print(data[len(data) // 2], check)


main()
