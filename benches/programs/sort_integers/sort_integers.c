// Sorts random numbers with qsort.
#include <stdio.h>
#include <stdlib.h>

static int compare(const void *one, const void *other) {
    long left = *(const long *)one, right = *(const long *)other;
    return (left > right) - (left < right);
}

int main(void) {
    long n, seed;
    if (scanf("%ld %ld", &n, &seed) != 2) return 1;
    long *numbers = malloc(n * sizeof *numbers);
    for (long i = 0; i < n; i++) {
        seed = seed * 48271 % 2147483647;
        numbers[i] = seed;
    }
    qsort(numbers, n, sizeof *numbers, compare);
    long digest = 0;
    for (long i = 0; i < n; i++) digest = (digest * 31 + numbers[i]) % 1000000007;
    printf("%ld %ld %ld\n", numbers[0], numbers[n - 1], digest);
    free(numbers);
}
