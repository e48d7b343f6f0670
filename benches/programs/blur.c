#include <stdio.h>
#include <stdlib.h>

enum { HEIGHT = 240, WIDTH = 320, PASSES = 40 };

typedef struct {
    double *items;
    long size, capacity;
} Row;

typedef struct {
    Row *rows;
    long size, capacity;
} Image;

static const double smooth[3][3] = {{0.0625, 0.125, 0.0625}, {0.125, 0.25, 0.125}, {0.0625, 0.125, 0.0625}};
static const double sobel[3][3] = {{-1, 0, 1}, {-2, 0, 2}, {-1, 0, 1}};

static void append(Row *row, double value) {
    if (row->size == row->capacity) {
        row->capacity = row->capacity ? 2 * row->capacity : 4;
        row->items = realloc(row->items, row->capacity * sizeof(double));
    }
    row->items[row->size++] = value;
}

static void append_row(Image *image, Row row) {
    if (image->size == image->capacity) {
        image->capacity = image->capacity ? 2 * image->capacity : 4;
        image->rows = realloc(image->rows, image->capacity * sizeof(Row));
    }
    image->rows[image->size++] = row;
}

static void release(Image image) {
    for (long r = 0; r < image.size; r++) free(image.rows[r].items);
    free(image.rows);
}

static long clamp(long i, long top) { return i < 0 ? 0 : i >= top ? top - 1 : i; }

static Image apply(Image image, const double filter[3][3]) {
    Image result = {0};
    for (long r = 0; r < HEIGHT; r++) {
        Row row = {0};
        for (long c = 0; c < WIDTH; c++) {
            double sum = 0;
            for (long i = 0; i < 3; i++)
                for (long j = 0; j < 3; j++)
                    sum += filter[i][j] * image.rows[clamp(r + i - 1, HEIGHT)].items[clamp(c + j - 1, WIDTH)];
            append(&row, sum);
        }
        append_row(&result, row);
    }
    return result;
}

static long edges(Image image) {
    Image change = apply(image, sobel);
    long count = 0;
    for (long r = 0; r < change.size; r++)
        for (long c = 0; c < change.rows[r].size; c++)
            if (change.rows[r].items[c] > 20 || change.rows[r].items[c] < -20) count++;
    release(change);
    return count;
}

int main(void) {
    Image image = {0};
    for (long r = 0; r < HEIGHT; r++) {
        append_row(&image, (Row){0});
        for (long c = 0; c < WIDTH; c++) append(&image.rows[r], (r * r + 3 * c * c + r * c) % 256);
    }
    for (long pass = 1; pass <= PASSES; pass++) {
        Image smoother = apply(image, smooth);
        release(image);
        image = smoother;
        printf("Pasada %ld: %ld puntos de borde\n", pass, edges(image));
    }
    release(image);
}
