"""Keeps a course's attendance and marks, session by session, and counts who passes."""
from dataclasses import dataclass

STUDENTS = 5000
SESSIONS = 1200
seed = 77


@dataclass
class Card:
    id: int
    diligence: int
    absences: int = 0
    streak: int = 0
    best_streak: int = 0
    points: int = 0


def draw(limit):
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def call_roll(course):
    for card in course:
        if draw(100) < card.diligence:
            card.streak += 1
            card.points += 3 + draw(8)
            if card.streak > card.best_streak:
                card.best_streak = card.streak
        else:
            card.absences += 1
            card.streak = 0


def passes(card):
    return card.absences * 4 <= SESSIONS and card.points >= 5 * SESSIONS


def main():
    course = [Card(240000 + i, 60 + draw(39)) for i in range(STUDENTS)]
    for _ in range(SESSIONS):
        call_roll(course)
    best = max(course, key=lambda card: card.points)
    steady = max(course, key=lambda card: card.best_streak)
    print(f"Aprueban {sum(passes(card) for card in course)} de {STUDENTS}")
    print(f"Mejor nota: carnet {best.id} con {best.points} puntos y {best.absences} faltas")
    print(f"Mejor racha: carnet {steady.id} con {steady.best_streak} sesiones seguidas")


main()
