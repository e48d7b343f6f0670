"""Simulates a browser's history with a doubly linked list: visit, go back and go forward."""
SESSIONS = 2000
ACTIONS = 1000
seed = 404


def draw(limit):
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


class Page:
    def __init__(self, site, previous):
        self.site = site
        self.previous = previous
        self.next = None


class History:
    def __init__(self):
        self.current = Page(0, None)

    def visit(self, site):
        page = Page(site, self.current)
        self.current.next = page
        self.current = page

    def back(self, steps):
        while steps > 0 and self.current.previous is not None:
            self.current = self.current.previous
            steps -= 1

    def forward(self, steps):
        while steps > 0 and self.current.next is not None:
            self.current = self.current.next
            steps -= 1

    def depth(self):
        count, page = 0, self.current
        while page is not None:
            count += 1
            page = page.previous
        return count


def main():
    at_home = pages = longest = 0
    for _ in range(SESSIONS):
        history = History()
        for _ in range(ACTIONS):
            die = draw(10)
            if die < 6:
                history.visit(draw(50))
            elif die < 8:
                history.back(1 + draw(4))
            else:
                history.forward(1 + draw(4))
            if history.current.site == 0:
                at_home += 1
        depth = history.depth()
        pages += depth
        longest = max(longest, depth)
    print(f"Veces en la portada: {at_home}")
    print(f"Páginas guardadas: {pages}, el historial más largo tiene {longest}")


main()
