// Finds primes by trial division, and sums the greatest common divisor of each number and its reverse.
#include <stdbool.h>
#include <stdio.h>

static bool is_prime(long n) {
    for (long divisor = 2; divisor * divisor <= n; divisor++)
        if (n % divisor == 0) return false;
    return true;
}

static long gcd(long a, long b) {
    while (b != 0) {
        long remainder = a % b;
        a = b;
        b = remainder;
    }
    return a;
}

static long reverse(long n) {
    long reversed = 0;
    for (; n > 0; n /= 10) reversed = reversed * 10 + n % 10;
    return reversed;
}

int main(void) {
    long limit, count = 0, total = 0;
    if (scanf("%ld", &limit) != 1) return 1;
    for (long n = 2; n <= limit; n++) {
        if (is_prime(n)) count++;
        total += gcd(n, reverse(n));
    }
    printf("%ld %ld\n", count, total);
}
