// Computes step by step how heat spreads in a plate whose top edge is kept hot.
#include <math.h>
#include <stdio.h>
#include <string.h>

#define SIDE 100

typedef struct {
    double temperature[SIDE][SIDE], conductivity[SIDE][SIDE], change;
} Plate;

static void prepare(Plate *p, long seed) {
    for (long i = 0; i < SIDE; i++) {
        for (long j = 0; j < SIDE; j++) {
            seed = seed * 48271 % 2147483647;
            p->temperature[i][j] = i == 0 ? 100.0 : 20.0;
            p->conductivity[i][j] = 0.05 + seed % 100 / 1000.0;
        }
    }
    p->change = 0.0;
}

static double flow(double t[SIDE][SIDE], long i, long j) {
    return t[i - 1][j] + t[i + 1][j] + t[i][j - 1] + t[i][j + 1] - 4 * t[i][j];
}

static void advance(Plate *p) {
    double old[SIDE][SIDE];
    memcpy(old, p->temperature, sizeof old);
    p->change = 0.0;
    for (long i = 1; i < SIDE - 1; i++) {
        for (long j = 1; j < SIDE - 1; j++) {
            double difference = p->conductivity[i][j] * flow(old, i, j);
            p->temperature[i][j] = old[i][j] + difference;
            p->change += fabs(difference);
        }
    }
}

static double mean(const double *row) {
    double total = 0.0;
    for (long j = 0; j < SIDE; j++) total += row[j];
    return total / SIDE;
}

int main(void) {
    static Plate plate;
    long steps, seed;
    if (scanf("%ld %ld", &steps, &seed) != 2) return 1;
    prepare(&plate, seed);
    for (long t = 0; t < steps; t++) advance(&plate);
    for (long i = 0; i < 10; i++) printf("%ld ", (long)floor(mean(plate.temperature[i]) * 1000));
    printf("%ld\n", (long)floor(plate.change * 1000));
}
