/* Goes before a generated program, and reports how many bytes that copies. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <string.h>

static size_t bytes_copied;

static void *counted_move(void *to, const void *from, size_t size) {
    bytes_copied += size;
    return memmove(to, from, size);
}

__attribute__((destructor)) static void report_bytes_copied(void) { fprintf(stderr, "%zu", bytes_copied); }

#define memcpy counted_move
#define memmove counted_move
