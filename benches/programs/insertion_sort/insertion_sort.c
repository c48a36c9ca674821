// Sorts random numbers by insertion.
#include <stdio.h>
#include <stdlib.h>

int main(void) {
    long n, seed;
    if (scanf("%ld %ld", &n, &seed) != 2) return 1;
    long *numbers = malloc(n * sizeof *numbers);
    for (long i = 0; i < n; i++) {
        seed = seed * 48271 % 2147483647;
        numbers[i] = seed % 1000000;
    }

    for (long i = 1; i < n; i++) {
        long held = numbers[i];
        long j = i - 1;
        while (j >= 0 && numbers[j] > held) {
            numbers[j + 1] = numbers[j];
            j--;
        }
        numbers[j + 1] = held;
    }

    long digest = 0;
    for (long i = 0; i < n; i++) digest = (digest * 31 + numbers[i]) % 1000000007;
    printf("%ld %ld %ld\n", numbers[0], numbers[n - 1], digest);
    free(numbers);
}
