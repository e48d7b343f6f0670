"""Builds menus with submenus as nested objects, writes them as JSON and measures the nesting of the text."""
MENUS = 21000
TITLES = ["Archivo", "Editar", "Ver", "Buscar", "Guardar como", "Ventana", "Ayuda", "Salir"]
seed = 2001


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def build(level: int) -> dict:
    title = TITLES[roll(8)]
    if level == 0 or roll(4) == 0:
        return {"title": title, "command": roll(1000), "enabled": roll(3) > 0}
    return {"title": title, "options": [build(level - 1) for _ in range(2 + roll(3))]}


def write_json(menu: dict) -> str:
    json = '{"titulo":"' + menu["title"] + '",'
    if "options" not in menu:
        json += '"orden":' + str(menu["command"])
        return json + (',"activa":true}' if menu["enabled"] else ',"activa":false}')
    json += '"opciones":['
    for i, option in enumerate(menu["options"]):
        if i > 0:
            json += ","
        json += write_json(option)
    return json + "]}"


def nesting(json: str) -> int:
    depth = deepest = 0
    for c in json:
        if c == "{" or c == "[":
            depth += 1
            if depth > deepest:
                deepest = depth
        elif c == "}" or c == "]":
            depth -= 1
    return deepest


def main() -> None:
    characters = levels = 0
    for n in range(1, MENUS + 1):
        json = write_json(build(1 + roll(4)))
        characters += len(json)
        levels += nesting(json)
        if n % 500 == 0:
            print(json)
    print(characters, "caracteres y", levels, "niveles en total")


main()
