// Uses functions as values: integrates, and maps and folds an array.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static double integral(double (*f)(double), double a, double b, long slices) {
    double width = (b - a) / slices, total = 0.0;
    for (long i = 1; i <= slices; i++) total += f(a + (i - 0.5) * width);
    return total * width;
}

static void map(long *numbers, long n, long (*operation)(long)) {
    for (long i = 0; i < n; i++) numbers[i] = operation(numbers[i]);
}

static long fold(const long *numbers, long n, long (*operation)(long, long)) {
    long result = numbers[0];
    for (long i = 1; i < n; i++) result = operation(result, numbers[i]);
    return result;
}

static double cube(double x) { return x * x * x; }

static double bell(double x) { return 4.0 / (1.0 + x * x); }

static long scramble(long n) { return (n * 31 + 7) % 10007; }

static long mirror(long n) { return 20000 - n; }

static long add(long a, long b) { return a + b; }

static long larger(long a, long b) { return a > b ? a : b; }

int main(void) {
    long n, rounds, digest = 0;
    if (scanf("%ld %ld", &n, &rounds) != 2) return 1;
    long *numbers = malloc(n * sizeof *numbers);
    for (long i = 0; i < n; i++) numbers[i] = i + 1;
    double area = 0.0;
    for (long t = 1; t <= rounds; t++) {
        map(numbers, n, t % 3 == 0 ? mirror : scramble);
        digest += fold(numbers, n, add);
        digest += fold(numbers, n, larger);
        area += integral(cube, 0.0, 1.0 / t, n);
        area += integral(bell, 0.0, 1.0 / t, n);
    }
    printf("%ld %ld\n", digest, (long)floor(area * 1000000));
    free(numbers);
}
