// Rolls a die and counts each face. The generator is that of `rastgele`: xoshiro256++, seeded by SplitMix64, with
// Lemire's method for a range.
#include <stdint.h>
#include <stdio.h>

static uint64_t state[4];

static void seed_with(uint64_t seed) {
    for (int i = 0; i < 4; i++) {
        uint64_t bits = seed += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        state[i] = bits ^ (bits >> 31);
    }
}

static uint64_t rotate(uint64_t bits, int places) {
    return bits << places | bits >> (64 - places);
}

static uint64_t next(void) {
    uint64_t result = rotate(state[0] + state[3], 23) + state[0], shifted = state[1] << 17;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 45);
    return result;
}

static long between(long low, long high) {
    uint64_t count = high - low + 1;
    for (;;) {
        unsigned __int128 product = (unsigned __int128)next() * count;
        if ((uint64_t)product >= count || (uint64_t)product >= -count % count) return low + (long)(product >> 64);
    }
}

int main(void) {
    long n, seed, counts[6] = {0};
    if (scanf("%ld %ld", &n, &seed) != 2) return 1;
    seed_with(seed);
    for (long i = 0; i < n; i++) counts[between(1, 6) - 1]++;
    for (int face = 0; face < 6; face++) printf("%ld\n", counts[face]);
}
