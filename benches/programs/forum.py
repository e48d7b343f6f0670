"""Keeps a forum's posts in a tree, with the replies in order of votes, and prints each thread indented."""
from __future__ import annotations

THREADS = 7500
POSTS = 50
AUTHORS = ["Amaranta", "Bruno", "Casilda", "Dimas", "Eva", "Fulgencio"]


class Post:
    def __init__(self, author: str, votes: int) -> None:
        self.author = author
        self.votes = votes
        self.replies: Post | None = None
        self.next: Post | None = None


def insert(first: Post | None, post: Post) -> Post:
    if first is None or first.votes < post.votes:
        post.next = first
        return post
    first.next = insert(first.next, post)
    return first


def show(post: Post | None, indent: str) -> None:
    while post is not None:
        print(f"{indent}{post.author} ({post.votes} votos)")
        show(post.replies, indent + "  ")
        post = post.next


def main() -> None:
    seed = 1979
    for thread in range(1, THREADS + 1):
        posts: list[Post] = []
        for i in range(POSTS):
            seed = (seed * 2055 + 911) % 1000003
            posts.append(Post(AUTHORS[seed % 6], seed // 6 % 200))
            if i > 0:
                parent = posts[seed // 1200 % i]
                parent.replies = insert(parent.replies, posts[i])
        print("Hilo", thread)
        show(posts[0], "")


main()
