// Solves sudokus by backtracking. A puzzle is a line of 81 characters, with full stops for the empty squares.
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    long square[9][9];
    bool in_row[9][10], in_column[9][10], in_box[9][10], solved;
    long tries;
} Board;

static long box(long i, long j) { return i / 3 * 3 + j / 3; }

static bool fits(const Board *b, long i, long j, long digit) {
    return !(b->in_row[i][digit] || b->in_column[j][digit] || b->in_box[box(i, j)][digit]);
}

static void mark(Board *b, long i, long j, long digit, bool present) {
    b->square[i][j] = present ? digit : 0;
    b->in_row[i][digit] = present;
    b->in_column[j][digit] = present;
    b->in_box[box(i, j)][digit] = present;
}

static void solve(Board *b, long i, long j) {
    if (i == 9) {
        b->solved = true;
    } else if (j == 9) {
        solve(b, i + 1, 0);
    } else if (b->square[i][j] != 0) {
        solve(b, i, j + 1);
    } else {
        for (long digit = 1; digit <= 9; digit++) {
            if (fits(b, i, j, digit)) {
                b->tries++;
                mark(b, i, j, digit, true);
                solve(b, i, j + 1);
                if (b->solved) return;
                mark(b, i, j, digit, false);
            }
        }
    }
}

int main(void) {
    long n;
    if (scanf("%ld", &n) != 1) return 1;
    for (long turn = 0; turn < n; turn++) {
        char puzzle[82];
        if (scanf("%81s", puzzle) != 1) return 1;
        Board board = {0};
        for (long i = 0; i < 9; i++)
            for (long j = 0; j < 9; j++)
                if (puzzle[i * 9 + j] != '.') mark(&board, i, j, puzzle[i * 9 + j] - '0', true);
        solve(&board, 0, 0);
        for (long i = 0; i < 9; i++)
            for (long j = 0; j < 9; j++) printf("%ld", board.square[i][j]);
        printf(" %ld\n", board.tries);
    }
}
