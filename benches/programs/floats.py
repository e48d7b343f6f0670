def escape(cx: float, cy: float) -> int:
    a = b = 0.0
    n = 0
    while n < 200 and a * a + b * b <= 4:
        a, b = a * a - b * b + cx, 2 * a * b + cy
        n += 1
    return n


print(sum(escape(i / 280 - 2, j / 280 - 1.25) for i in range(700) for j in range(700)))
