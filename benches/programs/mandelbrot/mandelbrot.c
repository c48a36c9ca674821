// Counts the points of a grid that stay in the Mandelbrot set.
#include <stdio.h>

static long escape_time(double a, double b, long limit) {
    double x = 0.0, y = 0.0;
    long steps = 0;
    while (steps < limit && x * x + y * y <= 4.0) {
        double next_x = x * x - y * y + a;
        y = 2.0 * x * y + b;
        x = next_x;
        steps++;
    }
    return steps;
}

int main(void) {
    long side, limit, inside = 0, total = 0;
    if (scanf("%ld %ld", &side, &limit) != 2) return 1;
    for (long row = 1; row <= side; row++) {
        for (long column = 1; column <= side; column++) {
            long steps = escape_time(3.0 * column / side - 2.0, 3.0 * row / side - 1.5, limit);
            total += steps;
            if (steps == limit) inside++;
        }
    }
    printf("%ld %ld\n", inside, total);
}
