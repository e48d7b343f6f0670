CHEQUES = 280000

SMALL = [
    "cero", "un", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve",
    "diez", "once", "doce", "trece", "catorce", "quince", "dieciséis", "diecisiete", "dieciocho", "diecinueve",
    "veinte", "veintiún", "veintidós", "veintitrés", "veinticuatro",
    "veinticinco", "veintiséis", "veintisiete", "veintiocho", "veintinueve",
]
TENS = ["", "", "", "treinta", "cuarenta", "cincuenta", "sesenta", "setenta", "ochenta", "noventa"]
HUNDREDS = [
    "", "ciento", "doscientos", "trescientos", "cuatrocientos",
    "quinientos", "seiscientos", "setecientos", "ochocientos", "novecientos",
]


def spell(n: int) -> str:
    if n < 30:
        return SMALL[n]
    if n == 100:
        return "cien"
    phrase = ""
    if n < 100:
        phrase = TENS[n // 10]
        if n % 10 != 0:
            phrase += " y " + spell(n % 10)
    elif n < 1000:
        phrase = HUNDREDS[n // 100]
        if n % 100 != 0:
            phrase += " " + spell(n % 100)
    else:
        if n >= 2000:
            phrase = spell(n // 1000) + " "
        phrase += "mil"
        if n % 1000 != 0:
            phrase += " " + spell(n % 1000)
    return phrase


def main() -> None:
    for cheque in range(1, CHEQUES + 1):
        print(f"Cheque {cheque}:", spell(2 + cheque * 7919 % 999983), "pesos")


main()
