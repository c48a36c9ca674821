// Plays Conway's game of life on a board whose edges are joined.
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define SIDE 64

typedef struct {
    bool alive[SIDE][SIDE];
    long age[SIDE][SIDE], births;
} World;

static long wrap(long i) { return (i + SIDE) % SIDE; }

static long count_neighbours(bool alive[SIDE][SIDE], long i, long j) {
    long count = 0;
    for (long a = -1; a <= 1; a++)
        for (long b = -1; b <= 1; b++)
            if ((a != 0 || b != 0) && alive[wrap(i + a)][wrap(j + b)]) count++;
    return count;
}

static void advance(World *w) {
    bool before[SIDE][SIDE];
    memcpy(before, w->alive, sizeof before);
    for (long i = 0; i < SIDE; i++) {
        for (long j = 0; j < SIDE; j++) {
            long neighbours = count_neighbours(before, i, j);
            if (before[i][j]) {
                if (neighbours == 2 || neighbours == 3) {
                    w->age[i][j]++;
                } else {
                    w->alive[i][j] = false;
                    w->age[i][j] = 0;
                }
            } else if (neighbours == 3) {
                w->alive[i][j] = true;
                w->births++;
            }
        }
    }
}

int main(void) {
    static World world;
    long generations, seed;
    if (scanf("%ld %ld", &generations, &seed) != 2) return 1;
    for (long i = 0; i < SIDE; i++) {
        for (long j = 0; j < SIDE; j++) {
            seed = seed * 48271 % 2147483647;
            world.alive[i][j] = seed % 3 == 0;
        }
    }
    for (long k = 0; k < generations; k++) advance(&world);
    long population = 0, ages = 0;
    for (long i = 0; i < SIDE; i++) {
        for (long j = 0; j < SIDE; j++) {
            if (world.alive[i][j]) {
                population++;
                ages += world.age[i][j];
            }
        }
    }
    printf("%ld %ld %ld\n", population, ages, world.births);
}
