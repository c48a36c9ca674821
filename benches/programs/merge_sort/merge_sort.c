// Sorts random numbers by merging.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long *slice(const long *numbers, long start, long end) {
    long *result = malloc((end - start) * sizeof *result);
    memcpy(result, numbers + start, (end - start) * sizeof *result);
    return result;
}

static long *merge(const long *left, long left_size, const long *right, long right_size) {
    long *result = malloc((left_size + right_size) * sizeof *result);
    long i = 0, j = 0;
    for (long k = 0; k < left_size + right_size; k++) {
        if (j >= right_size || (i < left_size && left[i] <= right[j])) result[k] = left[i++];
        else result[k] = right[j++];
    }
    return result;
}

// Takes over `numbers`; the caller frees the result.
static long *sort(long *numbers, long n) {
    if (n <= 1) return numbers;
    long middle = n / 2;
    long *left = sort(slice(numbers, 0, middle), middle);
    long *right = sort(slice(numbers, middle, n), n - middle);
    free(numbers);
    long *result = merge(left, middle, right, n - middle);
    free(left);
    free(right);
    return result;
}

int main(void) {
    long n, seed;
    if (scanf("%ld %ld", &n, &seed) != 2) return 1;
    long *numbers = malloc(n * sizeof *numbers);
    for (long i = 0; i < n; i++) {
        seed = seed * 48271 % 2147483647;
        numbers[i] = seed % 1000000;
    }
    numbers = sort(numbers, n);
    long digest = 0;
    for (long i = 0; i < n; i++) digest = (digest * 31 + numbers[i]) % 1000000007;
    printf("%ld %ld %ld\n", numbers[0], numbers[n - 1], digest);
    free(numbers);
}
