def product(a: list[list[int]], b: list[list[int]]) -> list[list[int]]:
    n = len(a)
    c = [[0] * n for _ in range(n)]
    for i in range(n):
        for j in range(n):
            for k in range(n):
                c[i][j] += a[i][k] * b[k][j]
    return c


first = [[(i * j + i) % 17 for j in range(450)] for i in range(450)]
print(sum(row[i] for i, row in enumerate(product(first, first))))
