#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STUDENTS = 50000, QUERIES = 50000, SYLLABLES = 15 };

typedef struct {
    char *surname;
    int card, mark;
} Student;

typedef struct {
    Student *items;
    int size, capacity;
} List;

static const char *syllables[SYLLABLES] = {"ba", "ce",   "di", "fo",  "gu", "lar", "men", "nez",
                                           "po", "quin", "ro", "sal", "te", "var", "zu"};
static int seed = 321;

static int random_below(int n) {
    seed = (seed * 1531 + 7) % 1000003;
    return seed % n;
}

static char *invent_surname(void) {
    char *surname = NULL;
    size_t size = 0, capacity = 0;
    for (int s = 3 + random_below(3); s > 0; s--) {
        const char *syllable = syllables[random_below(SYLLABLES)];
        size_t length = strlen(syllable);
        if (size + length >= capacity) {
            capacity = capacity ? 2 * capacity : 16;
            surname = realloc(surname, capacity);
        }
        memcpy(surname + size, syllable, length + 1);
        size += length;
    }
    return surname;
}

static void append(List *list, Student student) {
    if (list->size == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 4;
        list->items = realloc(list->items, list->capacity * sizeof(Student));
    }
    list->items[list->size++] = student;
}

static void sort(Student *items, int size) {
    int gap = 1;
    while (gap < size / 3.0) gap = 3 * gap + 1;
    for (; gap > 0; gap /= 3)
        for (int i = gap; i < size; i++) {
            Student current = items[i];
            int j = i;
            while (j >= gap && strcmp(items[j - gap].surname, current.surname) > 0) {
                items[j] = items[j - gap];
                j -= gap;
            }
            items[j] = current;
        }
}

static int search(const List *list, const char *surname) {
    int low = 0, high = list->size - 1;
    while (low <= high) {
        int middle = (low + high) / 2;
        if (strcmp(list->items[middle].surname, surname) == 0) return middle;
        if (strcmp(list->items[middle].surname, surname) < 0) low = middle + 1;
        else high = middle - 1;
    }
    return -1;
}

int main(void) {
    List list = {0};
    for (int i = 0; i < STUDENTS; i++) {
        char *surname = invent_surname();
        append(&list, (Student){surname, 202400000 + i, random_below(101)});
    }
    sort(list.items, list.size);
    for (int i = 0; i < STUDENTS; i += 5000)
        printf("%d %s: %d\n", list.items[i].card, list.items[i].surname, list.items[i].mark);

    int found = 0, passed = 0;
    for (int q = 0; q < QUERIES; q++) {
        char *surname = invent_surname();
        int place = search(&list, surname);
        if (place >= 0) {
            found++;
            if (list.items[place].mark >= 61) passed++;
        }
        free(surname);
    }
    printf("Hallados: %d, aprobados: %d\n", found, passed);
    for (int i = 0; i < list.size; i++) free(list.items[i].surname);
    free(list.items);
}
