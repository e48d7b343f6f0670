/* Hands out a memory by first fit: the holes form a linked list and merge with their neighbours. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define MEMORY 12000
#define PROCESSES 200
#define TURNS 100000

typedef struct Block {
    int start, length;
    struct Block *next;
} Block;

typedef struct {
    Block *holes;
} Memory;

static int64_t seed = 640;

static int roll(int limit) {
    seed = seed * 16807 % 2147483647;
    return seed % limit;
}

static Block *new_block(int start, int length) {
    Block *block = malloc(sizeof *block);
    *block = (Block){start, length, NULL};
    return block;
}

static Block *reserve(Memory *memory, int length) {
    Block *previous = NULL, *hole = memory->holes;
    while (hole && hole->length < length) {
        previous = hole;
        hole = hole->next;
    }
    if (!hole) return NULL;
    Block *block = new_block(hole->start, length);
    hole->start += length;
    hole->length -= length;
    if (hole->length == 0) {
        if (previous) previous->next = hole->next;
        else memory->holes = hole->next;
        free(hole);
    }
    return block;
}

static void release(Memory *memory, Block *block) {
    Block *previous = NULL, *hole = memory->holes;
    while (hole && hole->start < block->start) {
        previous = hole;
        hole = hole->next;
    }
    block->next = hole;
    if (hole && block->start + block->length == hole->start) {
        block->length += hole->length;
        block->next = hole->next;
        free(hole);
    }
    if (!previous) {
        memory->holes = block;
    } else if (previous->start + previous->length == block->start) {
        previous->length += block->length;
        previous->next = block->next;
        free(block);
    } else {
        previous->next = block;
    }
}

static int count_holes(const Memory *memory) {
    int count = 0;
    for (const Block *hole = memory->holes; hole; hole = hole->next) count++;
    return count;
}

int main(void) {
    for (int most = 40; most <= 400; most += 40) {
        Memory memory = {new_block(0, MEMORY)};
        Block *processes[PROCESSES] = {NULL};
        int refusals = 0;
        for (int turn = 0; turn < TURNS; turn++) {
            int p = roll(PROCESSES);
            if (!processes[p]) {
                processes[p] = reserve(&memory, 1 + roll(most));
                if (!processes[p]) refusals++;
            } else {
                release(&memory, processes[p]);
                processes[p] = NULL;
            }
        }
        printf("Pedidos de hasta %d: %d rechazos, quedan %d huecos\n", most, refusals, count_holes(&memory));
        for (int p = 0; p < PROCESSES; p++) free(processes[p]);
        while (memory.holes) {
            Block *next = memory.holes->next;
            free(memory.holes);
            memory.holes = next;
        }
    }
    return 0;
}
