#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { TEAMS = 20, SEASONS = 5000 };

typedef struct {
    int number, level, points, scored, conceded;
} Team;

typedef struct {
    Team *teams;
    int size, capacity;
} Table;

static int seed = 41;

static int random_below(int n) {
    seed = (seed * 1237 + 11) % 1000003;
    return seed % n;
}

static int goals(Team attacker, Team defender) {
    int total = 0;
    for (int chance = 0; chance < 4; chance++)
        if (random_below(100) < 35 + attacker.level - defender.level) total++;
    return total;
}

static Team record(Team team, int scored, int conceded) {
    team.scored += scored;
    team.conceded += conceded;
    if (scored > conceded) team.points += 3;
    else if (scored == conceded) team.points++;
    return team;
}

static bool ahead(Team a, Team b) {
    if (a.points != b.points) return a.points > b.points;
    return a.scored - a.conceded > b.scored - b.conceded;
}

static void sort(Team *teams, int size) {
    for (int i = 0; i < size - 1; i++) {
        int best = i;
        for (int j = i + 1; j < size; j++)
            if (ahead(teams[j], teams[best])) best = j;
        Team other = teams[i];
        teams[i] = teams[best];
        teams[best] = other;
    }
}

static void append(Table *table, Team team) {
    if (table->size == table->capacity) {
        table->capacity = table->capacity ? 2 * table->capacity : 4;
        table->teams = realloc(table->teams, table->capacity * sizeof(Team));
    }
    table->teams[table->size++] = team;
}

static Table season(void) {
    Table table = {0};
    for (int i = 0; i < TEAMS; i++) append(&table, (Team){i, i / 2, 0, 0, 0});
    Team *teams = table.teams;
    for (int home = 0; home < TEAMS; home++)
        for (int away = 0; away < TEAMS; away++) {
            if (home == away) continue;
            int a = goals(teams[home], teams[away]);
            int b = goals(teams[away], teams[home]);
            teams[home] = record(teams[home], a, b);
            teams[away] = record(teams[away], b, a);
        }
    sort(teams, table.size);
    return table;
}

int main(void) {
    int *titles = calloc(TEAMS, sizeof(int)), *relegations = calloc(TEAMS, sizeof(int));
    for (int t = 0; t < SEASONS; t++) {
        Table table = season();
        titles[table.teams[0].number]++;
        for (int i = TEAMS - 3; i < TEAMS; i++) relegations[table.teams[i].number]++;
        free(table.teams);
    }
    for (int i = 0; i < TEAMS; i++) printf("Equipo %d: %d títulos, %d descensos\n", i, titles[i], relegations[i]);
    free(titles);
    free(relegations);
}
