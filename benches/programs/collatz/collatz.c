// Finds the number that starts the longest Collatz chain.
#include <stdio.h>

static long count_steps(long n) {
    long steps = 0;
    while (n != 1) {
        if (n % 2 == 0) n = n / 2;
        else n = 3 * n + 1;
        steps++;
    }
    return steps;
}

int main(void) {
    long limit, best = 1, longest = 0;
    if (scanf("%ld", &limit) != 1) return 1;
    for (long n = 1; n <= limit; n++) {
        long steps = count_steps(n);
        if (steps > longest) {
            longest = steps;
            best = n;
        }
    }
    printf("%ld %ld\n", best, longest);
}
