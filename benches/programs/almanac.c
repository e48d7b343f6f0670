#include <stdbool.h>
#include <stdio.h>

static bool is_leap(int year) { return (year % 4 == 0 && year % 100 != 0) || year % 400 == 0; }

static void print_month(int days, int *weekday) {
    printf(" Mo Tu We Th Fr Sa Su\n");
    for (int blank = 0; blank < *weekday; blank++) printf("   ");
    for (int day = 1; day <= days; day++) {
        printf("%3d", day);
        *weekday = (*weekday + 1) % 7;
        if (*weekday == 0 || day == days) putchar('\n');
    }
}

int main(void) {
    static const char *const names[12] = {"January", "February", "March",     "April",   "May",      "June",
                                          "July",    "August",   "September", "October", "November", "December"};
    int lengths[12] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    int weekday = 0;
    for (int year = 1; year < 2501; year++) {
        lengths[1] = is_leap(year) ? 29 : 28;
        for (int month = 0; month < 12; month++) {
            printf("%s %d\n", names[month], year);
            print_month(lengths[month], &weekday);
        }
    }
}
