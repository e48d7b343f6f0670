/* Emulates an eight-register processor running a program that adds up greatest common divisors. */
#include <stdbool.h>
#include <stdio.h>

enum { LOAD, COPY, ADD, SUBTRACT, READ, IF_LESS, IF_EQUAL, JUMP, HALT };
enum { CELLS = 1000, BATCHES = 120 };

typedef struct {
    int code, a, b, target;
} Order;

typedef struct {
    long reg[8], memory[CELLS], cycles;
} Machine;

static long seed = 8086;
static Order program[32];
static int written;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void emit(int code, int a, int b, int target) { program[written++] = (Order){code, a, b, target}; }

static void run(Machine *m) {
    int counter = 0;
    bool running = true;
    m->cycles = 0;
    while (running) {
        Order order = program[counter++];
        m->cycles++;
        switch (order.code) {
        case LOAD: m->reg[order.a] = order.b; break;
        case COPY: m->reg[order.a] = m->reg[order.b]; break;
        case ADD: m->reg[order.a] += m->reg[order.b]; break;
        case SUBTRACT: m->reg[order.a] -= m->reg[order.b]; break;
        case READ: m->reg[order.a] = m->memory[m->reg[order.b]]; break;
        case IF_LESS: if (m->reg[order.a] < m->reg[order.b]) counter = order.target; break;
        case IF_EQUAL: if (m->reg[order.a] == m->reg[order.b]) counter = order.target; break;
        case JUMP: counter = order.target; break;
        default: running = false;
        }
    }
}

int main(void) {
    emit(LOAD, 0, 0, 0);
    emit(LOAD, 1, 0, 0);
    emit(LOAD, 2, 1, 0);
    emit(LOAD, 3, CELLS - 1, 0);
    emit(READ, 4, 1, 0);
    emit(ADD, 1, 2, 0);
    emit(READ, 5, 1, 0);
    emit(IF_EQUAL, 4, 5, 13);
    emit(IF_LESS, 4, 5, 11);
    emit(SUBTRACT, 4, 5, 0);
    emit(JUMP, 0, 0, 7);
    emit(SUBTRACT, 5, 4, 0);
    emit(JUMP, 0, 0, 7);
    emit(ADD, 0, 4, 0);
    emit(IF_LESS, 1, 3, 4);
    emit(COPY, 7, 0, 0);
    emit(HALT, 0, 0, 0);

    Machine machine = {0};
    for (int batch = 1; batch <= BATCHES; batch++) {
        for (int i = 0; i < CELLS; i++) machine.memory[i] = 1 + random_below(9999);
        run(&machine);
        printf("Tanda %d: suma %ld en %ld ciclos\n", batch, machine.reg[7], machine.cycles);
    }
}
