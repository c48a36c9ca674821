// Makes every permutation by backtracking, and counts the flips that bring 1 to the front of each.
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define MAX 12

typedef struct {
    long order[MAX];
    bool used[MAX + 1];
    long longest, total;
} Search;

static void flip(long *order, long k) {
    for (long i = 0, j = k - 1; i < j; i++, j--) {
        long held = order[i];
        order[i] = order[j];
        order[j] = held;
    }
}

static long count_flips(const long *original) {
    long order[MAX], flips = 0;
    memcpy(order, original, sizeof order);
    while (order[0] != 1) {
        flip(order, order[0]);
        flips++;
    }
    return flips;
}

static void extend(Search *s, long place, long n) {
    if (place == n) {
        long flips = count_flips(s->order);
        s->total += flips;
        if (flips > s->longest) s->longest = flips;
        return;
    }
    for (long x = 1; x <= n; x++) {
        if (!s->used[x]) {
            s->used[x] = true;
            s->order[place] = x;
            extend(s, place + 1, n);
            s->used[x] = false;
        }
    }
}

int main(void) {
    long n, rounds;
    if (scanf("%ld %ld", &n, &rounds) != 2) return 1;
    for (long t = 0; t < rounds; t++) {
        Search search = {0};
        extend(&search, 0, n);
        printf("%ld %ld\n", search.longest, search.total);
    }
}
