/* Makes up routines with jumps, uses sets to find the variables still live at each instruction and counts the useless assignments. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define ROUTINES 14000
#define LENGTH 80
#define VARIABLES 40

typedef uint64_t Set;
typedef struct {
    int target, left, right, jump;
} Instruction;

static long seed = 11;

static int draw(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Set only(int variable) {
    return (Set)1 << variable;
}

static int size(Set set) {
    int count = 0;
    for (; set; set &= set - 1) count++;
    return count;
}

static void invent(Instruction *code) {
    for (int i = 0; i < LENGTH; i++) {
        code[i].target = draw(VARIABLES);
        code[i].left = draw(VARIABLES);
        code[i].right = draw(VARIABLES);
        code[i].jump = draw(8) == 0 ? draw(LENGTH) : -1;
    }
}

static Set live_after(const Instruction *code, const Set *live, int i) {
    if (code[i].jump < 0) return live[i + 1];
    return live[i + 1] | live[code[i].jump];
}

int main(void) {
    long passes = 0, useless = 0, registers = 0;
    for (int routine = 1; routine <= ROUTINES; routine++) {
        Instruction code[LENGTH];
        invent(code);
        Set live[LENGTH + 1] = {0};
        bool changed;
        do {
            changed = false;
            passes++;
            for (int i = LENGTH - 1; i >= 0; i--) {
                Set before = (live_after(code, live, i) & ~only(code[i].target)) | only(code[i].left) | only(code[i].right);
                if (before != live[i]) {
                    live[i] = before;
                    changed = true;
                }
            }
        } while (changed);

        int pressure = 0;
        for (int i = 0; i < LENGTH; i++) {
            if (!(live_after(code, live, i) & only(code[i].target))) useless++;
            if (size(live[i]) > pressure) pressure = size(live[i]);
        }
        registers += pressure;
        if (routine % 1000 == 0) printf("Rutina %d necesita %d registros\n", routine, pressure);
    }
    printf("Pasadas: %ld\n", passes);
    printf("Asignaciones inútiles: %ld\n", useless);
    printf("Registros en total: %ld\n", registers);
    return 0;
}
