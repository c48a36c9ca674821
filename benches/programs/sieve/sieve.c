// Counts the primes up to several limits with the sieve of Eratosthenes.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static long count_primes(long limit) {
    bool *prime = malloc((limit + 1) * sizeof *prime);
    for (long i = 1; i <= limit; i++) prime[i] = true;
    long count = 0;
    for (long i = 2; i <= limit; i++) {
        if (prime[i]) {
            count++;
            for (long multiple = i * i; multiple <= limit; multiple += i) prime[multiple] = false;
        }
    }
    free(prime);
    return count;
}

int main(void) {
    long step, rounds;
    if (scanf("%ld %ld", &step, &rounds) != 2) return 1;
    for (long i = 1; i <= rounds; i++) printf("%ld\n", count_primes(i * step));
}
