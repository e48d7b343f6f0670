/* Merge sorts a bank's entries by account and day, and walks each account looking for overdrafts. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define ENTRIES 40000
#define ACCOUNTS 1500
#define MONTHS 12

typedef struct {
    int day, hour;
} Date;

typedef struct {
    int account;
    Date date;
    int amount;
} Entry;

static int64_t seed = 1494;
static int balances[ACCOUNTS];

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static bool before(const Entry *a, const Entry *b) {
    if (a->account != b->account) return a->account < b->account;
    if (a->date.day != b->date.day) return a->date.day < b->date.day;
    return a->date.hour < b->date.hour;
}

static void sort(Entry *book, Entry *copy, int from, int to) {
    if (to - from < 2) return;
    int middle = (from + to) / 2;
    sort(book, copy, from, middle);
    sort(book, copy, middle, to);
    int i = from, j = middle;
    for (int k = from; k < to; k++) {
        if (i == middle || (j < to && before(&book[j], &book[i]))) copy[k] = book[j++];
        else copy[k] = book[i++];
    }
    for (int k = from; k < to; k++) book[k] = copy[k];
}

int main(void) {
    static Entry book[ENTRIES], copy[ENTRIES];
    for (int month = 1; month <= MONTHS; month++) {
        for (int i = 0; i < ENTRIES; i++) {
            book[i].account = roll(ACCOUNTS);
            book[i].date.day = 1 + roll(30);
            book[i].date.hour = roll(24);
            book[i].amount = roll(1000) - 480;
        }
        sort(book, copy, 0, ENTRIES);

        int overdrafts = 0, worst = 0, debtor = 0, i = 0;
        while (i < ENTRIES) {
            int account = book[i].account, balance = balances[account];
            for (; i < ENTRIES && book[i].account == account; i++) {
                if (balance >= 0 && balance + book[i].amount < 0) overdrafts++;
                balance += book[i].amount;
                if (balance < worst) {
                    worst = balance;
                    debtor = account;
                }
            }
            balances[account] = balance;
        }
        printf("Mes %d: %d descubiertos; la cuenta %d llegó a %d\n", month, overdrafts, debtor, worst);
    }
    return 0;
}
