/* Works out Easter Sunday for millions of years of the Gregorian calendar and counts how often it falls on each date. */
#include <stdio.h>

#define FIRST 1583
#define YEARS 3800000
#define DATES 35

static int easter(int year) {
    int golden = year % 19;
    int century = year / 100;
    int rest = year % 100;
    int leaps = century / 4;
    int adjustment = (century + 8) / 25;
    int lunar = (century - adjustment + 1) / 3;
    int moon = (19 * golden + century - leaps - lunar + 15) % 30;
    int quarters = rest / 4;
    int sunday = (32 + 2 * (century % 4) + 2 * quarters - moon - rest % 4) % 7;
    int exception = (golden + 11 * moon + 22 * sunday) / 451;
    return moon + sunday - 7 * exception;
}

int main(void) {
    int times[DATES] = {0}, last[DATES], wait[DATES] = {0};
    for (int d = 0; d < DATES; d++) last[d] = FIRST;
    for (int year = FIRST; year < FIRST + YEARS; year++) {
        int d = easter(year);
        times[d]++;
        if (year - last[d] > wait[d]) wait[d] = year - last[d];
        last[d] = year;
    }
    for (int d = 0; d < DATES; d++) {
        if (d < 10) printf("%d de marzo", 22 + d);
        else printf("%d de abril", d - 9);
        printf(": %d veces, con esperas de hasta %d años\n", times[d], wait[d]);
    }
    return 0;
}
