/* Buys packets until an album is full, and sees how many are saved if a friend gives stickers away every ten packets. */
#include <stdbool.h>
#include <stdio.h>

#define STICKERS 240
#define ALBUMS 1000
#define PACKET 5

typedef struct {
    bool has[STICKERS];
    int size;
} Album;

static long long seed = 1986;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

/* A packet holds no sticker twice. */
static void open_packet(int packet[PACKET]) {
    int size = 0;
    while (size < PACKET) {
        int sticker = roll(STICKERS), i = 0;
        while (i < size && packet[i] != sticker) i++;
        if (i == size) packet[size++] = sticker;
    }
}

static void stick(Album *album, int sticker) {
    if (!album->has[sticker]) {
        album->has[sticker] = true;
        album->size++;
    }
}

static int fill(int gift) {
    Album album = {0};
    int packets = 0;
    while (album.size < STICKERS) {
        int packet[PACKET];
        open_packet(packet);
        for (int i = 0; i < PACKET; i++) stick(&album, packet[i]);
        packets++;
        if (packets % 10 == 0)
            for (int i = 0; i < gift; i++) stick(&album, roll(STICKERS));
    }
    return packets;
}

int main(void) {
    for (int gift = 0; gift <= 40; gift += 8) {
        int total = 0, worst = 0;
        for (int n = 0; n < ALBUMS; n++) {
            int packets = fill(gift);
            total += packets;
            if (packets > worst) worst = packets;
        }
        printf("Con %d de regalo: %d sobres de media y %d en el peor caso\n", gift, total / ALBUMS, worst);
    }
    return 0;
}
