// Differentiates random expressions and evaluates them. As in TPD, a tree is one of the lists ['s', number], ['x'],
// ['+', left, right] and ['*', left, right]. Derivatives share parts of their expressions, so the cells of a round are
// chained and freed together.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define PRIME 1000003

typedef struct Cell {
    union {
        long number;
        struct Cell *list;
    };
    struct Cell *rest, *made_before;
} Cell;

static Cell *newest;
static long seed;

static Cell *new_cell(Cell contents) {
    Cell *cell = malloc(sizeof *cell);
    *cell = contents;
    cell->made_before = newest;
    return newest = cell;
}

static void free_cells(void) {
    while (newest) {
        Cell *cell = newest;
        newest = cell->made_before;
        free(cell);
    }
}

static Cell *constant(long value) { return new_cell((Cell){.number = 's', .rest = new_cell((Cell){.number = value})}); }

static Cell *operation(char sign, Cell *left, Cell *right) {
    Cell *operands = new_cell((Cell){.list = left, .rest = new_cell((Cell){.list = right})});
    return new_cell((Cell){.number = sign, .rest = operands});
}

static Cell *second(const Cell *list) { return list->rest->list; }

static Cell *third(const Cell *list) { return list->rest->rest->list; }

static Cell *make(long depth) {
    long drawn = seed = seed * 48271 % 2147483647;
    if (depth == 0) return drawn % 2 == 0 ? new_cell((Cell){.number = 'x'}) : constant(drawn % 5);
    Cell *left = make(depth - 1);
    Cell *right = make(depth - 1);
    return operation(drawn % 2 == 0 ? '+' : '*', left, right);
}

static bool is_zero(const Cell *e) { return e->number == 's' && e->rest->number == 0; }

static Cell *add(Cell *a, Cell *b) { return is_zero(a) ? b : is_zero(b) ? a : operation('+', a, b); }

static Cell *multiply(Cell *a, Cell *b) { return is_zero(a) || is_zero(b) ? constant(0) : operation('*', a, b); }

static Cell *derivative(const Cell *e) {
    switch (e->number) {
    case 's': return constant(0);
    case 'x': return constant(1);
    case '+': return add(derivative(second(e)), derivative(third(e)));
    default: return add(multiply(derivative(second(e)), third(e)), multiply(second(e), derivative(third(e))));
    }
}

static long evaluate(const Cell *e, long x) {
    switch (e->number) {
    case 's': return e->rest->number;
    case 'x': return x;
    case '+': return (evaluate(second(e), x) + evaluate(third(e), x)) % PRIME;
    default: return evaluate(second(e), x) * evaluate(third(e), x) % PRIME;
    }
}

int main(void) {
    long depth, rounds;
    if (scanf("%ld %ld %ld", &depth, &rounds, &seed) != 3) return 1;
    for (long t = 1; t <= rounds; t++) {
        Cell *e = make(depth);
        for (long k = 1; k <= 2; k++) {
            e = derivative(e);
            printf("%ld%s", evaluate(e, t), k == 2 ? "\n" : " ");
        }
        free_cells();
    }
}
