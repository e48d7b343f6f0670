/* Follows a drug minute by minute through stomach, blood and tissues, and compares schedules by the time in the useful range. */
#include <stdio.h>

#define PATIENTS 170
#define MINUTES 10080
#define DAILY_DOSE 600.0
#define LOWEST 2.0
#define HIGHEST 6.0

typedef struct {
    double volume, absorption, clearance;
} Patient;

static int seed = 1913;

static int random_below(int n) {
    seed = (seed * 1597 + 51749) % 1000003;
    return seed % n;
}

static int useful_minutes(const Patient *p, int doses) {
    int interval = 1440 / doses, useful = 0;
    double stomach = 0, blood = 0, tissues = 0;
    for (int minute = 0; minute < MINUTES; minute++) {
        if (minute % interval == 0) stomach += DAILY_DOSE / doses;
        double level = blood / p->volume;
        double absorbed = p->absorption * stomach;
        double cleared = p->clearance * level / (4.0 + level);
        double passed = 0.002 * blood - 0.003 * tissues;
        stomach -= absorbed;
        blood = blood + absorbed - cleared - passed;
        tissues += passed;
        if (level >= LOWEST && level <= HIGHEST) useful++;
    }
    return useful;
}

int main(void) {
    Patient patients[PATIENTS];
    for (int i = 0; i < PATIENTS; i++) {
        patients[i].volume = 30 + random_below(30);
        patients[i].absorption = (10 + random_below(20)) / 1000.0;
        patients[i].clearance = (70 + random_below(50)) / 100.0;
    }
    for (int doses = 1; doses <= 4; doses++) {
        int total = 0, worst = MINUTES;
        for (int i = 0; i < PATIENTS; i++) {
            int useful = useful_minutes(&patients[i], doses);
            total += useful;
            if (useful < worst) worst = useful;
        }
        printf("Tomas al día: %d; minutos en el margen: %d en total y %d en el peor caso\n", doses, total, worst);
    }
    return 0;
}
