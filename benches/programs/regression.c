#include <stdio.h>
#include <stdlib.h>

enum { HOUSES = 4000, ROUNDS = 5000 };
static const double STEP = 0.01;

typedef struct {
    double area, age, distance, price;
} House;

typedef struct {
    double base, by_area, by_age, by_distance;
} Model;

typedef struct {
    House *items;
    int size, capacity;
} List;

static int seed = 23;

static double random_unit(void) {
    seed = (seed * 1597 + 41) % 1000003;
    return seed / 1000003.0;
}

static void append(List *list, House house) {
    if (list->size == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 4;
        list->items = realloc(list->items, list->capacity * sizeof(House));
    }
    list->items[list->size++] = house;
}

static double predict(Model m, House h) {
    return m.base + m.by_area * h.area + m.by_age * h.age + m.by_distance * h.distance;
}

static Model improve(Model m, const List *houses) {
    Model g = {0};
    for (int i = 0; i < houses->size; i++) {
        House h = houses->items[i];
        double error = predict(m, h) - h.price;
        g.base += error;
        g.by_area += error * h.area;
        g.by_age += error * h.age;
        g.by_distance += error * h.distance;
    }
    double factor = STEP / houses->size;
    m.base -= factor * g.base;
    m.by_area -= factor * g.by_area;
    m.by_age -= factor * g.by_age;
    m.by_distance -= factor * g.by_distance;
    return m;
}

static double mean_error(Model m, const List *houses) {
    double sum = 0;
    for (int i = 0; i < houses->size; i++) {
        double error = predict(m, houses->items[i]) - houses->items[i].price;
        sum += error * error;
    }
    return sum / houses->size;
}

int main(void) {
    const Model real = {800, 1500, -300, -450};
    List houses = {0};
    for (int i = 0; i < HOUSES; i++) {
        House h = {0};
        h.area = random_unit();
        h.age = random_unit();
        h.distance = random_unit();
        h.price = predict(real, h) + 100 * (random_unit() - 0.5);
        append(&houses, h);
    }
    Model m = {0};
    for (int turn = 1; turn <= ROUNDS; turn++) {
        m = improve(m, &houses);
        if (turn % 500 == 0) printf("Ronda %d: error cuadrático %.0f\n", turn, mean_error(m, &houses));
    }
    printf("Base %.0f, área %.0f, edad %.0f, distancia %.0f\n", m.base, m.by_area, m.by_age, m.by_distance);
    free(houses.items);
}
