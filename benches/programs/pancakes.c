/* Sorts stacks of pancakes only by flipping the top ones with a spatula, and counts the flips. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define STACKS 300

typedef struct {
    int *pancakes;
    int height, flips;
} Stack;

static long seed = 1979;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Stack new_stack(int height) {
    Stack stack = {malloc(height * sizeof(int)), height, 0};
    for (int i = 0; i < height; i++) stack.pancakes[i] = 100 + random_below(900);
    return stack;
}

static void flip(Stack *stack, int last) {
    for (int i = 0; i < last; i++, last--) {
        int held = stack->pancakes[i];
        stack->pancakes[i] = stack->pancakes[last];
        stack->pancakes[last] = held;
    }
    stack->flips++;
}

static void sort(Stack *stack) {
    for (int bottom = stack->height - 1; bottom > 0; bottom--) {
        int largest = 0;
        for (int i = 1; i <= bottom; i++)
            if (stack->pancakes[i] >= stack->pancakes[largest]) largest = i;
        if (largest == bottom) continue;
        if (largest > 0) flip(stack, largest);
        flip(stack, bottom);
    }
}

static bool is_sorted(const Stack *stack) {
    for (int i = 1; i < stack->height; i++)
        if (stack->pancakes[i - 1] > stack->pancakes[i]) return false;
    return true;
}

int main(void) {
    for (int height = 10; height <= 320; height *= 2) {
        int total = 0, worst = 0, sorted = 0;
        for (int s = 0; s < STACKS; s++) {
            Stack stack = new_stack(height);
            sort(&stack);
            if (is_sorted(&stack)) sorted++;
            total += stack.flips;
            if (stack.flips > worst) worst = stack.flips;
            free(stack.pancakes);
        }
        printf("%d pilas de %d tortitas: %d volteos, %d en la peor\n", sorted, height, total, worst);
    }
    return 0;
}
