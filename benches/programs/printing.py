for i in range(600000):
    print(f"línea {i}: {i * 37 - 5000}")
    print(i + 0.25)
