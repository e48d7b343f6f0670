"""Reads settings files of "key = value" lines and comments, keeps them in a table and fills in what is missing."""
from typing import Any

BATCHES = 28
FILES = 5000
KEYS = ["volumen", "brillo", "distancia", "idioma", "sombras", "musica"]
LANGUAGES = ["es", "en", "gl", "eu"]
FACTORY = {"volumen": 50, "brillo": 70, "distancia": 12, "idioma": "es", "sombras": True, "musica": False}
seed = 1985


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def compose() -> str:
    file = "# ajustes del jugador\n"
    for i, key in enumerate(KEYS):
        if roll(4) == 0:
            continue
        if roll(8) == 0:
            file += "# "
        file += key + " = "
        if i < 3:
            file += str(roll(100))
        elif i == 3:
            file += LANGUAGES[roll(4)]
        else:
            file += "si" if roll(2) == 0 else "no"
        file += "\n"
    return file


def interpret(value: str) -> bool | int | str:
    if value == "si":
        return True
    if value == "no":
        return False
    if "0" <= value[0] <= "9":
        return int(value)
    return value


def load(file: str) -> dict[str, Any]:
    settings = FACTORY.copy()
    key = word = ""
    comment = False
    for letter in file:
        if letter == "\n":
            if key:
                settings[key] = interpret(word)
            key = word = ""
            comment = False
        elif comment or letter == "#":
            comment = True
        elif letter == "=":
            key, word = word, ""
        elif letter != " ":
            word += letter
    return settings


def main() -> None:
    for batch in range(1, BATCHES + 1):
        volume = demanding = translated = 0
        for _ in range(FILES):
            settings = load(compose())
            if settings["musica"]:
                volume += settings["volumen"]
            if settings["sombras"] and settings["distancia"] > settings["brillo"]:
                demanding += 1
            if settings["idioma"] != "es":
                translated += 1
        print(f"Lote {batch}: volumen total {volume}, {demanding} exigentes y {translated} en otro idioma")


main()
