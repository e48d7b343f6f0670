/* Prints a book of knitting patterns: row by row, the stretches to knit and the stitches left on the needle. */
#include <stdio.h>

#define GARMENTS 1900
#define ROWS 80

static const char *kinds[] = {"derecho", "revés", "trenza", "arroz", "calado"};
static const char *wools[] = {"roja", "azul", "cruda", "verde", "gris", "mostaza"};
static int seed = 9;

static int draw(int n) {
    seed = (seed * 2005 + 12345) % 1048573;
    return seed % n;
}

static void print_stretches(int stitches) {
    int missing = stitches;
    while (missing > 0) {
        int stretch = 4 + draw(24);
        if (stretch > missing) stretch = missing;
        printf(" %d %s,", stretch, kinds[draw(5)]);
        missing -= stretch;
    }
}

static int knit(int garment) {
    int stitches = 60 + draw(30), knitted = 0;
    printf("Prenda %d: monta %d puntos con lana %s\n", garment, stitches, wools[draw(6)]);
    for (int row = 1; row <= ROWS; row++) {
        printf("  Vuelta %d:", row);
        print_stretches(stitches);
        knitted += stitches;
        if (row % 4 == 0) {
            stitches -= 2;
            printf(" mengua 2,");
        }
        printf(" quedan %d\n", stitches);
    }
    printf("  Cierra los %d puntos\n", stitches);
    return knitted;
}

int main(void) {
    int total = 0;
    for (int garment = 1; garment <= GARMENTS; garment++) total += knit(garment);
    printf("Puntos tejidos: %d\n", total);
    return 0;
}
