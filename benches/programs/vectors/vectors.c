// Follows a ball that bounces in the wind, with operations on vectors.
#include <math.h>
#include <stdio.h>

typedef struct {
    double x, y;
} Vector;

static Vector add(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y}; }

static Vector scale(Vector a, double k) { return (Vector){a.x * k, a.y * k}; }

static double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y; }

static Vector reflect(Vector velocity, Vector normal) {
    return add(velocity, scale(normal, -2.0 * dot(velocity, normal)));
}

int main(void) {
    long steps, bounces = 0;
    if (scanf("%ld", &steps) != 1) return 1;
    Vector position = {1.0, 2.0}, velocity = {7.0, 3.0}, acceleration = {0.5, -9.8};
    for (long t = 0; t < steps; t++) {
        velocity = add(velocity, scale(acceleration, 0.001));
        position = add(position, scale(velocity, 0.001));
        if (dot(position, position) > 100.0 && dot(position, velocity) > 0.0) {
            velocity = reflect(velocity, scale(position, 1.0 / sqrt(dot(position, position))));
            bounces++;
        }
    }
    printf("%ld %ld %ld\n", bounces, (long)floor(position.x * 1000), (long)floor(position.y * 1000));
}
