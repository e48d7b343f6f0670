#include <math.h>
#include <stdio.h>

enum { CLIENTS = 1700 };

typedef struct {
    int number, balance;
    double rate;
    int months;
} Loan;

static int nearest(double x) {
    return (int)floor(x + 0.5);
}

static int instalment(Loan loan) {
    double factor = 1.0;
    for (int month = 0; month < loan.months; month++) factor *= 1.0 + loan.rate;
    return nearest(loan.balance * loan.rate * factor / (factor - 1.0));
}

static void amortise(Loan loan) {
    int payment = instalment(loan), paid = 0;
    printf("Préstamo %d: Q%d.%02d a %d meses\n", loan.number, loan.balance / 100, loan.balance % 100, loan.months);
    for (int month = 1; month <= loan.months; month++) {
        int interest = nearest(loan.balance * loan.rate);
        int capital = month == loan.months ? loan.balance : payment - interest;
        loan.balance -= capital;
        paid += interest;
        printf("%d\tQ%d.%02d\tQ%d.%02d\tQ%d.%02d\n", month, interest / 100, interest % 100, capital / 100,
               capital % 100, loan.balance / 100, loan.balance % 100);
    }
    printf("Intereses pagados: Q%d.%02d\n", paid / 100, paid % 100);
}

int main(void) {
    for (int i = 1; i <= CLIENTS; i++) {
        int years = 5 + i % 21;
        amortise((Loan){i, 5000000 + 12345 * i, (4 + i % 9) / 1200.0, 12 * years});
    }
}
