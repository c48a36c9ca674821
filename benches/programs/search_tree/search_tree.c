// A binary search tree. As in TPD, a tree is the empty list or the list [root, left, right], and inserting rebuilds
// the path to the new leaf.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct Cell {
    union {
        long number;
        struct Cell *list;
    };
    struct Cell *rest;
} Cell;

static Cell *new_cell(Cell contents) {
    Cell *cell = malloc(sizeof *cell);
    *cell = contents;
    return cell;
}

static Cell *node(long root, Cell *left, Cell *right) {
    Cell *third = new_cell((Cell){.list = right, .rest = NULL});
    Cell *second = new_cell((Cell){.list = left, .rest = third});
    return new_cell((Cell){.number = root, .rest = second});
}

static Cell *left_of(const Cell *tree) { return tree->rest->list; }

static Cell *right_of(const Cell *tree) { return tree->rest->rest->list; }

static void free_node(Cell *tree) {
    free(tree->rest->rest);
    free(tree->rest);
    free(tree);
}

static void free_tree(Cell *tree) {
    if (!tree) return;
    free_tree(left_of(tree));
    free_tree(right_of(tree));
    free_node(tree);
}

// Takes over `tree`.
static Cell *insert(Cell *tree, long x) {
    if (!tree) return node(x, NULL, NULL);
    Cell *result;
    if (x < tree->number) result = node(tree->number, insert(left_of(tree), x), right_of(tree));
    else if (x > tree->number) result = node(tree->number, left_of(tree), insert(right_of(tree), x));
    else return tree;
    free_node(tree);
    return result;
}

static bool contains(const Cell *tree, long x) {
    if (!tree) return false;
    if (x < tree->number) return contains(left_of(tree), x);
    if (x > tree->number) return contains(right_of(tree), x);
    return true;
}

static long height(const Cell *tree) {
    if (!tree) return 0;
    long left = height(left_of(tree)), right = height(right_of(tree));
    return 1 + (left > right ? left : right);
}

int main(void) {
    long n, rounds, seed;
    if (scanf("%ld %ld %ld", &n, &rounds, &seed) != 3) return 1;
    for (long t = 0; t < rounds; t++) {
        Cell *tree = NULL;
        for (long i = 0; i < n; i++) {
            seed = seed * 48271 % 2147483647;
            tree = insert(tree, seed % (4 * n));
        }
        long found = 0;
        for (long i = 0; i < n; i++) {
            seed = seed * 48271 % 2147483647;
            if (contains(tree, seed % (4 * n))) found++;
        }
        printf("%ld %ld\n", height(tree), found);
        free_tree(tree);
    }
}
