/* Prints a bank's log: each customer goes to the window that is free first. */
#include <stdio.h>

#define DAYS 250
#define CUSTOMERS 450
#define WINDOWS 5

typedef struct {
    int free_at, served;
} Window;

static const char *const ERRANDS[] = {"depósito", "retiro", "préstamo", "cambio"};
static int seed = 19;

static int roll(int n) {
    seed = (seed * 1861 + 7) % 999983;
    return seed % n;
}

static char *clock_text(char *text, int seconds) {
    sprintf(text, "%02d:%02d:%02d", seconds / 3600, seconds % 3600 / 60, seconds % 60);
    return text;
}

static void workday(int day) {
    int now = 8 * 3600;
    char a[24], b[24];
    Window windows[WINDOWS];
    for (int w = 0; w < WINDOWS; w++) windows[w] = (Window){now, 0};
    printf("Día %d\n", day);
    for (int turn = 1; turn <= CUSTOMERS; turn++) {
        now += roll(130);
        int errand = roll(4), chosen = 0;
        for (int w = 1; w < WINDOWS; w++)
            if (windows[w].free_at < windows[chosen].free_at) chosen = w;
        int called = windows[chosen].free_at;
        if (called < now) called = now;
        windows[chosen].free_at = called + 120 + 60 * errand + roll(200);
        windows[chosen].served++;
        printf("%s turno %d (%s) a la ventanilla %d, llegó a las %s\n", clock_text(a, called), turn,
               ERRANDS[errand], chosen + 1, clock_text(b, now));
    }
    for (int w = 0; w < WINDOWS; w++)
        printf("Ventanilla %d: %d hasta las %s\n", w + 1, windows[w].served, clock_text(a, windows[w].free_at));
}

int main(void) {
    for (int day = 1; day <= DAYS; day++) workday(day);
    return 0;
}
