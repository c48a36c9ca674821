// Follows bodies that attract each other, step by step.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    double x, y, z, vx, vy, vz, mass;
} Body;

static const double STEP = 0.001;
static const double SOFTENING = 0.01;

static Body new_body(long number) {
    Body b;
    b.x = number * 7 % 11 - 5;
    b.y = number * 5 % 13 - 6;
    b.z = number * 3 % 7 - 3;
    b.vx = b.y / 10;
    b.vy = b.x / -10;
    b.vz = 0.0;
    b.mass = 1 + number % 4;
    return b;
}

static void accelerate(Body *bodies, long n) {
    for (long i = 0; i < n; i++) {
        for (long j = i + 1; j < n; j++) {
            double dx = bodies[i].x - bodies[j].x;
            double dy = bodies[i].y - bodies[j].y;
            double dz = bodies[i].z - bodies[j].z;
            double square = dx * dx + dy * dy + dz * dz + SOFTENING;
            double pull = STEP / (square * sqrt(square));

            bodies[i].vx -= dx * bodies[j].mass * pull;
            bodies[i].vy -= dy * bodies[j].mass * pull;
            bodies[i].vz -= dz * bodies[j].mass * pull;

            bodies[j].vx += dx * bodies[i].mass * pull;
            bodies[j].vy += dy * bodies[i].mass * pull;
            bodies[j].vz += dz * bodies[i].mass * pull;
        }
    }
}

static void advance(Body *bodies, long n) {
    for (long i = 0; i < n; i++) {
        bodies[i].x += STEP * bodies[i].vx;
        bodies[i].y += STEP * bodies[i].vy;
        bodies[i].z += STEP * bodies[i].vz;
    }
}

static double distance(Body a, Body b) {
    double dx = a.x - b.x;
    double dy = a.y - b.y;
    double dz = a.z - b.z;
    return sqrt(dx * dx + dy * dy + dz * dz + SOFTENING);
}

static double kinetic_energy(Body b) {
    return 0.5 * b.mass * (b.vx * b.vx + b.vy * b.vy + b.vz * b.vz);
}

static double energy(const Body *bodies, long n) {
    double total = 0.0;
    for (long i = 0; i < n; i++) {
        total += kinetic_energy(bodies[i]);
        for (long j = i + 1; j < n; j++) total -= bodies[i].mass * bodies[j].mass / distance(bodies[i], bodies[j]);
    }
    return total;
}

static long farthest(const Body *bodies, long n) {
    long index = 0;
    for (long i = 1; i < n; i++)
        if (distance(bodies[0], bodies[i]) > distance(bodies[0], bodies[index])) index = i;
    return index;
}

int main(void) {
    long n, steps;
    if (scanf("%ld %ld", &n, &steps) != 2) return 1;
    Body *bodies = calloc(n, sizeof *bodies);
    for (long i = 0; i < n; i++) bodies[i] = new_body(i + 1);

    printf("%ld\n", (long)floor(energy(bodies, n) * 1000000));
    for (long t = 0; t < steps; t++) {
        accelerate(bodies, n);
        advance(bodies, n);
    }
    printf("%ld\n", (long)floor(energy(bodies, n) * 1000000));
    printf("%ld\n", farthest(bodies, n) + 1);
    free(bodies);
}
