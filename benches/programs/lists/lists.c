// Builds, filters, maps and sums linked lists by recursion.
#include <stdio.h>
#include <stdlib.h>

typedef struct Cell {
    long first;
    struct Cell *rest;
} Cell;

static Cell *cons(long first, Cell *rest) {
    Cell *cell = malloc(sizeof *cell);
    cell->first = first;
    cell->rest = rest;
    return cell;
}

static void free_list(Cell *list) {
    while (list) {
        Cell *rest = list->rest;
        free(list);
        list = rest;
    }
}

static Cell *range(long start, long end) {
    if (start > end) return NULL;
    return cons(start, range(start + 1, end));
}

static Cell *drop_multiples(const Cell *list, long divisor) {
    if (!list) return NULL;
    if (list->first % divisor == 0) return drop_multiples(list->rest, divisor);
    return cons(list->first, drop_multiples(list->rest, divisor));
}

static Cell *squares(const Cell *list) {
    if (!list) return NULL;
    return cons(list->first * list->first, squares(list->rest));
}

static Cell *reverse(const Cell *list, Cell *gathered) {
    if (!list) return gathered;
    return reverse(list->rest, cons(list->first, gathered));
}

static long sum(const Cell *list) {
    if (!list) return 0;
    return list->first + sum(list->rest);
}

int main(void) {
    long n, rounds, digest = 0;
    if (scanf("%ld %ld", &n, &rounds) != 2) return 1;
    for (long t = 1; t <= rounds; t++) {
        Cell *numbers = range(t, t + n);
        Cell *kept = drop_multiples(numbers, t % 5 + 2);
        Cell *squared = squares(kept);
        Cell *reversed = reverse(squared, NULL);
        digest = (digest + sum(numbers) + sum(reversed) + reversed->first) % 1000000007;
        free_list(numbers);
        free_list(kept);
        free_list(squared);
        free_list(reversed);
    }
    printf("%ld\n", digest);
}
