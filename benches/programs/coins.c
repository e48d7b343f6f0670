#include <stdio.h>

enum { MOST = 665, KINDS = 8 };

static long coins[KINDS] = {200, 100, 50, 20, 10, 5, 2, 1};

static long ways(long amount, long first) {
    if (first == KINDS - 1) return amount % coins[first] == 0;
    long total = 0;
    for (long rest = amount; rest >= 0; rest -= coins[first]) total += ways(rest, first + 1);
    return total;
}

static long pieces(long amount, long first) {
    if (amount == 0) return 0;
    return amount / coins[first] + pieces(amount % coins[first], first + 1);
}

int main(void) {
    for (long amount = 35; amount <= MOST; amount += 35)
        printf("%ld céntimos: %ld formas; bastan %ld monedas\n", amount, ways(amount, 0), pieces(amount, 0));
}
