// Solves the knapsack problem with a table.
#include <stdio.h>
#include <stdlib.h>

static long larger(long a, long b) { return a > b ? a : b; }

static long best_gain(const long *weight, const long *price, long n, long capacity) {
    long (*table)[capacity + 1] = malloc((n + 1) * sizeof *table);
    for (long k = 0; k <= capacity; k++) table[0][k] = 0;
    for (long i = 0; i < n; i++) {
        for (long k = 0; k <= capacity; k++) {
            if (weight[i] > k) table[i + 1][k] = table[i][k];
            else table[i + 1][k] = larger(table[i][k], table[i][k - weight[i]] + price[i]);
        }
    }
    long best = table[n][capacity];
    free(table);
    return best;
}

int main(void) {
    long n, capacity, rounds, seed;
    if (scanf("%ld %ld %ld %ld", &n, &capacity, &rounds, &seed) != 4) return 1;
    long *weight = malloc(n * sizeof *weight), *price = malloc(n * sizeof *price);
    for (long t = 0; t < rounds; t++) {
        for (long i = 0; i < n; i++) {
            seed = seed * 48271 % 2147483647;
            weight[i] = seed % 97 + 1;
            price[i] = seed % 1000 + 1;
        }
        printf("%ld\n", best_gain(weight, price, n, capacity));
    }
    free(weight);
    free(price);
}
