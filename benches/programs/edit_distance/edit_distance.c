// Finds the edit distance and the longest common subsequence of random DNA strings, with tables.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long least(long a, long b) { return a < b ? a : b; }

static long greatest(long a, long b) { return a > b ? a : b; }

static long distance(const char *a, const char *b) {
    long n = strlen(a), m = strlen(b);
    long(*table)[m + 1] = malloc((n + 1) * sizeof *table);
    for (long i = 0; i <= n; i++) table[i][0] = i;
    for (long j = 0; j <= m; j++) table[0][j] = j;
    for (long i = 1; i <= n; i++) {
        for (long j = 1; j <= m; j++) {
            long cost = a[i - 1] == b[j - 1] ? 0 : 1;
            table[i][j] = least(table[i - 1][j - 1] + cost, least(table[i - 1][j], table[i][j - 1]) + 1);
        }
    }
    long result = table[n][m];
    free(table);
    return result;
}

static void fill_common(const char *a, long n, const char *b, long m, long table[n + 1][m + 1]) {
    for (long i = 0; i <= n; i++) {
        for (long j = 0; j <= m; j++) {
            if (i == 0 || j == 0) table[i][j] = 0;
            else if (a[i - 1] == b[j - 1]) table[i][j] = table[i - 1][j - 1] + 1;
            else table[i][j] = greatest(table[i - 1][j], table[i][j - 1]);
        }
    }
}

// The caller frees the result.
static char *common_subsequence(const char *a, const char *b) {
    long i = strlen(a), j = strlen(b);
    long(*table)[j + 1] = malloc((i + 1) * sizeof *table);
    fill_common(a, i, b, j, table);
    long length = table[i][j];
    char *result = calloc(length + 1, 1);
    while (i > 0 && j > 0) {
        if (a[i - 1] == b[j - 1]) {
            result[--length] = a[i - 1];
            i--;
            j--;
        } else if (table[i - 1][j] >= table[i][j - 1]) {
            i--;
        } else {
            j--;
        }
    }
    free(table);
    return result;
}

int main(void) {
    long n, rounds, seed;
    if (scanf("%ld %ld %ld", &n, &rounds, &seed) != 3) return 1;
    char *a = calloc(n + 1, 1), *b = calloc(n + 1, 1);
    for (long t = 0; t < rounds; t++) {
        for (long i = 0; i < n; i++) {
            seed = seed * 48271 % 2147483647;
            a[i] = "ACGT"[seed % 4];
            seed = seed * 48271 % 2147483647;
            b[i] = "ACGT"[seed % 4];
        }
        char *common = common_subsequence(a, b);
        printf("%ld %s\n", distance(a, b), common);
        free(common);
    }
    free(a);
    free(b);
}
