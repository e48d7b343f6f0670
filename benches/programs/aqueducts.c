/* Works out how much water gets from the spring to the city: finds augmenting paths breadth first over linked lists of channels. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define NETWORKS 27
#define JUNCTIONS 300
#define CHANNELS 2400

typedef struct Junction Junction;

typedef struct Channel {
    Junction *to;
    int spare;
    struct Channel *reverse, *next;
} Channel;

struct Junction {
    Channel *channels, *arrival;
    int visit;
};

static long seed = 312;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void join(Junction *from, Junction *to, int capacity) {
    Channel *forth = malloc(sizeof(Channel)), *back = malloc(sizeof(Channel));
    *forth = (Channel){to, capacity, back, from->channels};
    from->channels = forth;
    *back = (Channel){from, 0, forth, to->channels};
    to->channels = back;
}

static void destroy(Junction *j) {
    while (j->channels) {
        Channel *c = j->channels;
        j->channels = c->next;
        free(c);
    }
    free(j);
}

static bool find_path(Junction *spring, Junction *city, int pass) {
    Junction *queue[JUNCTIONS + 2];
    int count = 0;
    queue[count++] = spring;
    spring->visit = pass;
    for (int i = 0; i < count; i++) {
        for (Channel *c = queue[i]->channels; c; c = c->next) {
            if (c->spare == 0 || c->to->visit == pass) continue;
            c->to->visit = pass;
            c->to->arrival = c;
            if (c->to == city) return true;
            queue[count++] = c->to;
        }
    }
    return false;
}

static int augment(Junction *spring, Junction *city) {
    int flow = city->arrival->spare;
    for (Junction *p = city; p != spring; p = p->arrival->reverse->to)
        if (p->arrival->spare < flow) flow = p->arrival->spare;
    for (Junction *p = city; p != spring; p = p->arrival->reverse->to) {
        p->arrival->spare -= flow;
        p->arrival->reverse->spare += flow;
    }
    return flow;
}

int main(void) {
    for (int network = 1; network <= NETWORKS; network++) {
        Junction *junctions[JUNCTIONS];
        for (int i = 0; i < JUNCTIONS; i++) junctions[i] = calloc(1, sizeof(Junction));
        for (int i = 0; i < CHANNELS; i++) {
            int from = roll(JUNCTIONS);
            int to = (from + 1 + roll(JUNCTIONS - 1)) % JUNCTIONS;
            join(junctions[from], junctions[to], 1 + roll(50));
        }
        Junction *spring = calloc(1, sizeof(Junction)), *city = calloc(1, sizeof(Junction));
        for (int i = 0; i < 10; i++) {
            join(spring, junctions[i], 300);
            join(junctions[JUNCTIONS - 1 - i], city, 300);
        }
        int litres = 0, paths = 0;
        while (find_path(spring, city, paths + 1)) {
            litres += augment(spring, city);
            paths++;
        }
        printf("Red %d: %d litros por segundo tras %d caminos\n", network, litres, paths);
        for (int i = 0; i < JUNCTIONS; i++) destroy(junctions[i]);
        destroy(spring);
        destroy(city);
    }
    return 0;
}
