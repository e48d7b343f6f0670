"""The animal guessing game: goes down a tree of yes-or-no questions, and learns a new question whenever it misses."""
from __future__ import annotations

SESSIONS = 28
GAMES = 20000
SPECIES = 3000
TRAITS = 24
seed = 1973


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Animal:
    def __init__(self) -> None:
        self.traits = [roll(100) < 35 for _ in range(TRAITS)]


class Node:
    yes: Node
    no: Node

    def __init__(self, animal: Animal) -> None:
        self.animal: Animal | None = animal
        self.question = 0

    def learn(self, secret: Animal) -> None:
        guess = self.animal
        assert guess is not None
        for i in range(TRAITS):
            if secret.traits[i] == guess.traits[i]:
                continue
            self.question = i
            if secret.traits[i]:
                self.yes, self.no = Node(secret), Node(guess)
            else:
                self.yes, self.no = Node(guess), Node(secret)
            self.animal = None
            return

    def known(self) -> int:
        if self.animal is not None:
            return 1
        return self.yes.known() + self.no.known()


def main() -> None:
    for session in range(1, SESSIONS + 1):
        fauna = [Animal() for _ in range(SPECIES)]
        root = Node(fauna[0])
        questions = hits = 0
        for _ in range(GAMES):
            secret = fauna[roll(1 + roll(SPECIES))]
            node = root
            while node.animal is None:
                questions += 1
                node = node.yes if secret.traits[node.question] else node.no
            if node.animal is secret:
                hits += 1
            else:
                node.learn(secret)
        print(f"Sesión {session}: {hits} aciertos con {questions} preguntas; conoce {root.known()} animales")


main()
