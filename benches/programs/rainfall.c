/* Prints each station's rainfall hour by hour, with a bar and each day's total. */
#include <stdio.h>

enum { STATION_COUNT = 6, DAYS = 2000, HEAVIEST = 25 };

static const char *const STATIONS[STATION_COUNT] = {"Norte", "Sur", "Puerto", "Sierra", "Aeropuerto", "Centro"};

static long seed = 2718;

static int random_below(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static const char *bar(char *text, int length) {
    for (int i = 0; i < length; i++) text[i] = '*';
    text[length] = '\0';
    return text;
}

int main(void) {
    char text[HEAVIEST + 1];
    for (int s = 0; s < STATION_COUNT; s++) {
        int rain = 0;
        for (int day = 1; day <= DAYS; day++) {
            printf("Estación %s, día %d\n", STATIONS[s], day);
            int total = 0;
            for (int hour = 0; hour < 24; hour++) {
                rain += random_below(7) - 3;
                if (rain < 0 || rain > HEAVIEST) rain = 0;
                total += rain;
                printf("%02d:00 %d mm |%s\n", hour, rain, bar(text, rain));
            }
            if (total > 300) printf("Total: %d mm, alerta\n", total);
            else printf("Total: %d mm\n", total);
        }
    }
}
