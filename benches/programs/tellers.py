# Prints a bank's log: each customer goes to the window that is free first.
DAYS = 250
CUSTOMERS = 450
ERRANDS = ["depósito", "retiro", "préstamo", "cambio"]
seed = 19


class Window:
    def __init__(self, free_at):
        self.free_at = free_at
        self.served = 0


def roll(n):
    global seed
    seed = (seed * 1861 + 7) % 999983
    return seed % n


def clock(seconds):
    return f"{seconds // 3600:02}:{seconds % 3600 // 60:02}:{seconds % 60:02}"


def workday(day):
    now = 8 * 3600
    windows = [Window(now) for _ in range(5)]
    print("Día", day)
    for turn in range(1, CUSTOMERS + 1):
        now += roll(130)
        errand = roll(4)
        chosen = 0
        for w in range(1, len(windows)):
            if windows[w].free_at < windows[chosen].free_at:
                chosen = w
        called = max(windows[chosen].free_at, now)
        windows[chosen].free_at = called + 120 + 60 * errand + roll(200)
        windows[chosen].served += 1
        print(f"{clock(called)} turno {turn} ({ERRANDS[errand]}) a la ventanilla {chosen + 1}, llegó a las {clock(now)}")
    for w, window in enumerate(windows):
        print(f"Ventanilla {w + 1}: {window.served} hasta las {clock(window.free_at)}")


for day in range(1, DAYS + 1):
    workday(day)
