DAYS = 365
SALES = 350
PRODUCTS = ["arroz", "frijoles", "aceite", "tortillas", "leche", "huevos", "queso", "tomate"]
seed = 52


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def daily_log() -> str:
    text = ""
    for _ in range(SALES):
        product = PRODUCTS[random_below(len(PRODUCTS))]
        quantity = 1 + random_below(12)
        price = 10 + random_below(190)
        text += f"{product},{quantity},{price}\n"
    return text


def split(text: str, separator: str) -> list[str]:
    parts, part = [], ""
    for c in text:
        if c == separator:
            parts.append(part)
            part = ""
        else:
            part += c
    if part != "":
        parts.append(part)
    return parts


def read_sale(line: str) -> dict:
    fields = split(line, ",")
    return {"product": fields[0], "quantity": int(fields[1]), "price": int(fields[2])}


def main() -> None:
    summary = [{"product": product, "units": 0, "amount": 0} for product in PRODUCTS]
    for _ in range(DAYS):
        for line in split(daily_log(), "\n"):
            sale = read_sale(line)
            p = 0
            while summary[p]["product"] != sale["product"]:
                p += 1
            summary[p]["units"] += sale["quantity"]
            summary[p]["amount"] += sale["quantity"] * sale["price"]
    for row in summary:
        print(f"{row['product']}: {row['units']} unidades, {row['amount']} pesos")


main()
