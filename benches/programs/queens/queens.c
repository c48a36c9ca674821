// Counts the ways to place n queens so that none attacks another.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool is_safe(const long *queens, long row, long column) {
    for (long i = 0; i < row; i++) {
        long gap = queens[i] - column;
        if (gap == 0 || gap == row - i || gap == i - row) return false;
    }
    return true;
}

static long place(long *queens, long n, long row) {
    if (row >= n) return 1;
    long solutions = 0;
    for (long column = 0; column < n; column++) {
        if (is_safe(queens, row, column)) {
            queens[row] = column;
            solutions += place(queens, n, row + 1);
        }
    }
    return solutions;
}

int main(void) {
    long boards, n;
    if (scanf("%ld", &boards) != 1) return 1;
    for (long t = 0; t < boards; t++) {
        if (scanf("%ld", &n) != 1) return 1;
        long *queens = calloc(n, sizeof *queens);
        printf("%ld\n", place(queens, n, 0));
        free(queens);
    }
}
