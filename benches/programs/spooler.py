"""Simulates a printer's queue, a linked list in which jobs with fewer pages go first."""
DAYS = 200
JOBS = 800


class Job:
    def __init__(self, pages, arrival, following):
        self.pages = pages
        self.arrival = arrival
        self.next = following


def enqueue(queue, pages, arrival):
    previous, current = None, queue
    while current is not None and current.pages <= pages:
        previous, current = current, current.next
    job = Job(pages, arrival, current)
    if previous is None:
        return job
    previous.next = job
    return queue


def main():
    queue = None
    seed, sum_of_means, worst = 9, 0, 0
    for _ in range(DAYS):
        clock, waits = JOBS, 0
        for i in range(JOBS):
            seed = (seed * 1366 + 150889) % 714025
            queue = enqueue(queue, 1 + seed % 97, i)
        while queue is not None:
            wait = clock - queue.arrival
            waits += wait
            worst = max(worst, wait)
            clock += queue.pages
            queue = queue.next
        sum_of_means += waits // JOBS
    print(f"Espera media: {sum_of_means // DAYS}")
    print(f"Peor espera: {worst}")


main()
