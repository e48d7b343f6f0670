N = 400
NO_ROUTE = 1000000
seed = 5

Matrix = list[list[int]]


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1531 + 7) % 1000003
    return seed % n


def matrix(value: int) -> Matrix:
    return [[value] * N for _ in range(N)]


def cheapen(price: Matrix, following: Matrix) -> None:
    for k in range(N):
        for i in range(N):
            for j in range(N):
                if price[i][k] + price[k][j] < price[i][j]:
                    price[i][j] = price[i][k] + price[k][j]
                    following[i][j] = following[i][k]


def route(following: Matrix, start: int, end: int) -> str:
    text = str(start)
    while start != end:
        start = following[start][end]
        text += f" -> {start}"
    return text


def main() -> None:
    price, following = matrix(NO_ROUTE), matrix(-1)
    for i in range(N):
        for _ in range(6):
            j = random_below(N)
            price[i][j] = 40 + random_below(400)
            following[i][j] = j
        price[i][i] = 0
    cheapen(price, following)

    total = start = end = 0
    for i in range(N):
        for j in range(N):
            if price[i][j] == NO_ROUTE:
                continue
            total += price[i][j]
            if price[i][j] > price[start][end]:
                start, end = i, j
    print(f"Suma de los precios: {total}")
    print(f"El viaje más caro cuesta {price[start][end]}: {route(following, start, end)}")


main()
