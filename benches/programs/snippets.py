"""An editor keeps its document as a linked list of pieces, which it splits to insert and shortens to delete."""
from __future__ import annotations

DOCUMENTS = 75
EDITS = 1500

seed = 808


def draw(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Piece:
    def __init__(self, start: int, length: int, following: Piece | None) -> None:
        self.start = start
        self.length = length
        self.next = following


class Document:
    def __init__(self) -> None:
        self.head = Piece(0, 0, None)
        self.length = 0
        self.typed = 0

    def cut(self, position: int) -> Piece:
        piece = self.head
        while position > piece.length:
            position -= piece.length
            assert piece.next is not None
            piece = piece.next
        if position < piece.length:
            piece.next = Piece(piece.start + position, piece.length - position, piece.next)
            piece.length = position
        return piece

    def insert(self, position: int, letters: int) -> None:
        previous = self.cut(position)
        previous.next = Piece(self.typed, letters, previous.next)
        self.typed += letters
        self.length += letters

    def erase(self, position: int, letters: int) -> None:
        previous = self.cut(position)
        last = self.cut(position + letters)
        previous.next = last.next
        self.length -= letters


def main() -> None:
    for n in range(1, DOCUMENTS + 1):
        document = Document()
        for _ in range(EDITS):
            letters = 1 + draw(40)
            if document.length > letters and draw(3) == 0:
                document.erase(draw(document.length - letters), letters)
            else:
                document.insert(draw(document.length + 1), letters)
        pieces = fingerprint = 0
        piece = document.head.next
        while piece is not None:
            pieces += 1
            fingerprint = (fingerprint * 31 + piece.start) % 1000003
            piece = piece.next
        print(f"Documento {n}: {document.length} letras en {pieces} trozos, huella {fingerprint}")


main()
