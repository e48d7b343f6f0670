/* Prints for each member of a pension plan the forecast of their savings, year by year, until they retire. */
#include <stdio.h>

#define MEMBERS 22000
#define RETIREMENT 67

typedef struct {
    const char *surname;
    int age, salary, percent, savings;
} Member;

static const char *SURNAMES[] = {"Arrieta", "Bosch", "Cifuentes", "Duarte", "Escobar", "Ferrer", "Galindo"};
static int seed = 1889;

static int random_below(int n) {
    seed = (seed * 1597 + 51749) % 1000003;
    return seed % n;
}

static Member enrol(void) {
    Member m;
    m.surname = SURNAMES[random_below(7)];
    m.age = 22 + random_below(40);
    m.salary = 16000 + random_below(30000);
    m.percent = 3 + random_below(8);
    m.savings = 0;
    return m;
}

static int contribution(const Member *m) { return m->salary * m->percent / 100; }

static void pass_year(Member *m) {
    int interest = m->age >= 55 ? 2 : 5;
    m->savings += m->savings * interest / 100 + contribution(m);
    m->salary = m->salary * (100 + random_below(4)) / 100;
    m->age++;
}

int main(void) {
    for (int n = 1; n <= MEMBERS; n++) {
        Member m = enrol();
        printf("Afiliado %d, %s: aporta el %d %% de su sueldo\n", n, m.surname, m.percent);
        while (m.age < RETIREMENT) {
            pass_year(&m);
            printf("  A los %d: sueldo %d, ahorro %d\n", m.age, m.salary, m.savings);
        }
        printf("  Cobrará %d al mes durante veinte años\n", m.savings / 240);
    }
    return 0;
}
