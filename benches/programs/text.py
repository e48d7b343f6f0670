def main() -> None:
    letters, s, seed, words, accents = "el ñandú comía más rápido ", "", 1, 0, 0
    for _ in range(15000000):
        seed = (seed * 1021 + 7) % 2000003
        s += letters[seed % 26]
    for i in range(1, len(s)):
        words += s[i] == " " and s[i - 1] != " "
        accents += s[i] in "áíú"
    print(len(s), words, accents, s.find("ñandú ñandú"))


main()
