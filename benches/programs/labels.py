def label(n: int) -> str:
    return f"número {n} es " + ("par" if n % 2 == 0 else "impar")


letters = same = 0
for i in range(1500000):
    text = label(i % 5000)
    letters += len(text)
    same += text == "número 42 es par"
print(letters, same)
