/* Keeps a survey's answers as records and sums up the marks by transport and age band. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define WAVES 30
#define PEOPLE 8000

typedef struct {
    int age;
    struct {
        const char *means;
        int minutes;
    } trip;
    bool has_mark;
    int mark;
} Form;

typedef struct {
    int people, minutes, points, blank;
} Summary;

static const char *TRANSPORTS[] = {"metro", "bicicleta", "coche", "tren", "a pie"};
static long seed = 404;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Form interview(void) {
    Form form = {0};
    form.age = 18 + roll(60);
    form.trip.means = TRANSPORTS[roll(5)];
    form.trip.minutes = 5 + roll(80);
    form.has_mark = roll(8) > 0;
    if (form.has_mark) form.mark = 1 + roll(10);
    return form;
}

static Summary summarise(const Form *forms, int count, const char *means, int from, int to) {
    Summary summary = {0};
    for (int i = 0; i < count; i++) {
        const Form *form = &forms[i];
        if (form->age < from || form->age >= to || strcmp(form->trip.means, means) != 0) continue;
        summary.people++;
        summary.minutes += form->trip.minutes;
        if (form->has_mark) summary.points += form->mark;
        else summary.blank++;
    }
    return summary;
}

int main(void) {
    static Form forms[PEOPLE];
    for (int wave = 1; wave <= WAVES; wave++) {
        for (int i = 0; i < PEOPLE; i++) forms[i] = interview();
        printf("Oleada %d\n", wave);
        for (int t = 0; t < 5; t++) {
            for (int age = 18; age < 78; age += 15) {
                Summary s = summarise(forms, PEOPLE, TRANSPORTS[t], age, age + 15);
                printf("%s %d %d %d %d %d\n", TRANSPORTS[t], age, s.people, s.minutes, s.points, s.blank);
            }
        }
    }
    return 0;
}
