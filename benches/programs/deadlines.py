"""How long a building job takes: its tasks go in topological order, each with a linked list of those that wait for it."""
JOBS = 100
TASKS = 4000


class Link:
    def __init__(self, target: int, following: "Link | None") -> None:
        self.target = target
        self.next = following


class Task:
    def __init__(self, duration: int) -> None:
        self.duration = duration
        self.start = 0
        self.pending = 0
        self.successors: Link | None = None


seed = 1957


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed % n


def plan(n: int) -> list[Task]:
    tasks: list[Task] = []
    for t in range(n):
        task = Task(1 + random_below(29))
        tasks.append(task)
        if t > 0:
            task.pending = random_below(9)
            for _ in range(task.pending):
                earlier = tasks[random_below(t)]
                earlier.successors = Link(t, earlier.successors)
    return tasks


def carry_out(tasks: list[Task]) -> int:
    queue = [task for task in tasks if task.pending == 0]
    front = deadline = 0
    while front < len(queue):
        current = queue[front]
        front += 1
        end = current.start + current.duration
        deadline = max(deadline, end)
        while current.successors is not None:
            task = tasks[current.successors.target]
            current.successors = current.successors.next
            task.start = max(task.start, end)
            task.pending -= 1
            if task.pending == 0:
                queue.append(task)
    return deadline


def main() -> None:
    for job in range(1, JOBS + 1):
        print(f"La obra {job} dura {carry_out(plan(TASKS))} días")


main()
