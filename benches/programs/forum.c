/* Keeps a forum's posts in a tree, with the replies in order of votes, and prints each thread indented. */
#include <stdio.h>
#include <stdlib.h>

#define THREADS 7500
#define POSTS 50

typedef struct Post {
    const char *author;
    int votes;
    struct Post *replies, *next;
} Post;

static void insert(Post **list, Post *post) {
    if (!*list || (*list)->votes < post->votes) {
        post->next = *list;
        *list = post;
    } else {
        insert(&(*list)->next, post);
    }
}

static void show(const Post *post, int indent) {
    for (; post; post = post->next) {
        printf("%*s%s (%d votos)\n", indent, "", post->author, post->votes);
        show(post->replies, indent + 2);
    }
}

int main(void) {
    static const char *const authors[] = {"Amaranta", "Bruno", "Casilda", "Dimas", "Eva", "Fulgencio"};
    int seed = 1979;
    for (int thread = 1; thread <= THREADS; thread++) {
        Post *posts[POSTS];
        for (int i = 0; i < POSTS; i++) {
            seed = (seed * 2055 + 911) % 1000003;
            posts[i] = malloc(sizeof(Post));
            *posts[i] = (Post){authors[seed % 6], seed / 6 % 200, NULL, NULL};
            if (i > 0) insert(&posts[seed / 1200 % i]->replies, posts[i]);
        }
        printf("Hilo %d\n", thread);
        show(posts[0], 0);
        for (int i = 0; i < POSTS; i++) free(posts[i]);
    }
    return 0;
}
