/* Writes IP addresses, some with typos, reads them back and counts how many fall in each subnet. */
#include <stdio.h>
#include <stdlib.h>

#define DAYS 20
#define VISITS 10000

static const char *NETWORKS[] = {"10.0.0.0", "64.0.0.0", "172.16.0.0", "192.0.0.0"};
static const int PREFIXES[] = {8, 2, 12, 4};
static long seed = 791;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void invent(char *ip) {
    ip += sprintf(ip, "%d", roll(260));
    for (int i = 0; i < 3; i++) {
        int typo = roll(60);
        *ip++ = typo == 0 ? ',' : '.';
        if (typo == 1) *ip++ = '.';
        ip += sprintf(ip, "%d", roll(260));
    }
}

static long value_of(const char *ip) {
    long value = 0;
    int octets = 0, length = 0;
    char piece[32];
    do {
        if (*ip == '\0' || *ip == '.') {
            if (length == 0) return -1;
            piece[length] = '\0';
            int octet = atoi(piece);
            if (octet > 255) return -1;
            value = value * 256 + octet;
            octets++;
            length = 0;
        } else if (*ip >= '0' && *ip <= '9') {
            piece[length++] = *ip;
        } else {
            return -1;
        }
    } while (*ip++);
    return octets == 4 ? value : -1;
}

int main(void) {
    long bases[4], sizes[4];
    for (int r = 0; r < 4; r++) {
        bases[r] = value_of(NETWORKS[r]);
        sizes[r] = 1L << (32 - PREFIXES[r]);
    }
    for (int day = 1; day <= DAYS; day++) {
        int counts[4] = {0}, bad = 0;
        for (int v = 0; v < VISITS; v++) {
            char ip[32];
            invent(ip);
            long value = value_of(ip);
            if (value < 0) {
                bad++;
                continue;
            }
            for (int r = 0; r < 4; r++)
                if (value - value % sizes[r] == bases[r]) counts[r]++;
        }
        printf("Día %d: %d,%d,%d,%d y %d mal escritas\n", day, counts[0], counts[1], counts[2], counts[3], bad);
    }
    return 0;
}
