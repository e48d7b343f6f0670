/* Computes the correlation matrix of a survey's questions and tells which other question each is most like. */
#include <math.h>
#include <stdio.h>

#define PEOPLE 5000
#define QUESTIONS 120

static int seed = 1888;
static double data[PEOPLE][QUESTIONS], r[QUESTIONS][QUESTIONS];

static int random_below(int n) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed * n / 714025;
}

static void standardise(int question) {
    double sum = 0.0, squares = 0.0;
    for (int p = 0; p < PEOPLE; p++) sum += data[p][question];
    double mean = sum / PEOPLE;
    for (int p = 0; p < PEOPLE; p++) squares += (data[p][question] - mean) * (data[p][question] - mean);
    double deviation = sqrt(squares / PEOPLE);
    for (int p = 0; p < PEOPLE; p++) data[p][question] = (data[p][question] - mean) / deviation;
}

static void correlate(void) {
    for (int i = 0; i < QUESTIONS; i++)
        for (int j = 0; j < i; j++) {
            double sum = 0.0;
            for (int p = 0; p < PEOPLE; p++) sum += data[p][i] * data[p][j];
            r[i][j] = r[j][i] = sum / PEOPLE;
        }
}

int main(void) {
    for (int p = 0; p < PEOPLE; p++) {
        int mood = random_below(4);
        for (int i = 0; i < QUESTIONS; i++) data[p][i] = mood + random_below(7);
    }
    for (int i = 0; i < QUESTIONS; i++) standardise(i);
    correlate();
    for (int i = 0; i < QUESTIONS; i++) {
        int partner = 0;
        for (int j = 1; j < QUESTIONS; j++)
            if (r[i][j] > r[i][partner]) partner = j;
        printf("La pregunta %d va con la %d: %ld milésimas\n", i + 1, partner + 1, lround(r[i][partner] * 1000));
    }
    return 0;
}
