// Multiplies one matrix by another again and again.
#include <stdio.h>
#include <stdlib.h>

static long *multiply(const long *a, const long *b, long n) {
    long *c = malloc(n * n * sizeof *c);
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            long total = 0;
            for (long k = 0; k < n; k++) total += a[i * n + k] * b[k * n + j];
            c[i * n + j] = total % 10007;
        }
    }
    return c;
}

int main(void) {
    long n, rounds;
    if (scanf("%ld %ld", &n, &rounds) != 2) return 1;
    long *a = calloc(n * n, sizeof *a), *b = calloc(n * n, sizeof *b);
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            a[i * n + j] = (i + 1 + 2 * (j + 1)) % 100;
            b[i * n + j] = ((i + 1) * (j + 1) + 1) % 100;
        }
    }
    for (long t = 0; t < rounds; t++) {
        long *product = multiply(a, b, n);
        free(a);
        a = product;
    }
    long trace = 0;
    for (long i = 0; i < n; i++) trace += a[i * n + i];
    printf("%ld\n", trace);
    free(a);
    free(b);
}
