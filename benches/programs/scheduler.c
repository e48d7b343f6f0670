/* Shares the processor by round robin with a circular queue and prints the trace of every turn. */
#include <stdio.h>

#define BATCHES 3100
#define PROCESSES 24

typedef struct {
    char name[24];
    int length, left;
} Process;

typedef struct {
    Process slots[PROCESSES];
    int front, count;
} Queue;

static const char *PROGRAMS[] = {"editor", "correo", "copia", "juego", "compilador", "reloj"};
static long seed = 1961;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void enqueue(Queue *q, Process p) {
    q->slots[(q->front + q->count) % PROCESSES] = p;
    q->count++;
}

static Process dequeue(Queue *q) {
    Process p = q->slots[q->front];
    q->front = (q->front + 1) % PROCESSES;
    q->count--;
    return p;
}

int main(void) {
    static Queue ready;
    for (int batch = 1; batch <= BATCHES; batch++) {
        int quantum = 4 + roll(12);
        printf("Lote %d, turnos de %d ms\n", batch, quantum);
        for (int i = 1; i <= PROCESSES; i++) {
            Process p;
            snprintf(p.name, sizeof p.name, "%s#%d", PROGRAMS[roll(6)], i);
            p.length = p.left = 1 + roll(90);
            enqueue(&ready, p);
        }
        int now = 0, waited = 0;
        while (ready.count > 0) {
            Process p = dequeue(&ready);
            if (p.left > quantum) {
                p.left -= quantum;
                printf("  t=%d %s cede el turno, le quedan %d\n", now, p.name, p.left);
                now += quantum;
                enqueue(&ready, p);
            } else {
                int end = now + p.left;
                printf("  t=%d %s termina en %d tras esperar %d\n", now, p.name, end, end - p.length);
                now = end;
                waited += end - p.length;
            }
        }
        printf("Espera media: %d ms\n", waited / PROCESSES);
    }
    return 0;
}
