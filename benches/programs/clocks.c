/* A speaking clock: it jumps ahead and tells each time in figures and in words, with the angle between the hands. */
#include <stdio.h>
#include <string.h>

enum { CALLS = 190000 };

static const char *DAYS[] = {"lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "domingo"};
static const char *NUMBERS[] = {"", "una", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve", "diez", "once", "doce"};
static const char *STEPS[] = {"", "cinco", "diez", "cuarto", "veinte", "veinticinco", "media"};
static int seed = 1656;

static int random_below(int n) {
    seed = (seed * 1741 + 12345) % 1000003;
    return seed % n;
}

static const char *part_of_day(int hour) {
    switch (hour / 6) {
    case 0: return "de la madrugada";
    case 1: return "de la mañana";
    case 2: return "de la tarde";
    default: return "de la noche";
    }
}

static void in_words(char *phrase, int hour, int minute) {
    int step = (minute + 2) / 5;
    if (step > 6) hour = (hour + 1) % 24;
    int dial = (hour + 11) % 12 + 1;
    strcpy(phrase, dial == 1 ? "es la " : "son las ");
    strcat(phrase, NUMBERS[dial]);
    if (step == 0 || step == 12) {
        strcat(phrase, " en punto");
    } else if (step <= 6) {
        strcat(phrase, " y ");
        strcat(phrase, STEPS[step]);
    } else {
        strcat(phrase, " menos ");
        strcat(phrase, STEPS[12 - step]);
    }
    strcat(phrase, " ");
    strcat(phrase, part_of_day(hour));
}

static double angle(int hour, int minute) {
    double degrees = hour % 12 * 30 - minute * 5.5;
    if (degrees < 0) degrees = -degrees;
    if (degrees > 180) degrees = 360 - degrees;
    return degrees;
}

int main(void) {
    int now = 0;
    for (int call = 0; call < CALLS; call++) {
        now = (now + 1 + random_below(200)) % (7 * 1440);
        int hour = now % 1440 / 60, minute = now % 60;
        char phrase[80];
        in_words(phrase, hour, minute);
        printf("%s %02d:%02d, %s (%.1f grados)\n", DAYS[now / 1440], hour, minute, phrase, angle(hour, minute));
    }
}
