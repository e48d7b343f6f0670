seen: set[int] = set()
seed, repeated = 1, 0
for _ in range(700000):
    seed = (seed * 1103515245 + 12345) % 2147483648
    n = seed // 1024 % 500000
    if n in seen:
        repeated += 1
    else:
        seen.add(n)
print(len(seen), repeated, sorted(seen)[1000])
