// Computes Catalan and Fibonacci numbers with big numbers. Each place holds four digits, and the units come first.
#include <stdio.h>

#define MAX_PLACES 2500
#define BASE 10000

typedef struct {
    long place[MAX_PLACES], length;
} Big;

static void set(Big *b, long x) {
    b->place[0] = x;
    b->length = 1;
}

static void append_carry(Big *b, long carry) {
    for (; carry > 0; carry /= BASE) b->place[b->length++] = carry % BASE;
}

static void add(Big *sum, const Big *a, const Big *b) {
    long length = a->length > b->length ? a->length : b->length, carry = 0;
    for (long i = 0; i < length; i++) {
        if (i < a->length) carry += a->place[i];
        if (i < b->length) carry += b->place[i];
        sum->place[i] = carry % BASE;
        carry /= BASE;
    }
    sum->length = length;
    append_carry(sum, carry);
}

static void multiply(Big *b, long factor) {
    long carry = 0;
    for (long i = 0; i < b->length; i++) {
        carry += b->place[i] * factor;
        b->place[i] = carry % BASE;
        carry /= BASE;
    }
    append_carry(b, carry);
}

static void divide(Big *b, long divisor) {
    long rest = 0;
    for (long i = b->length - 1; i >= 0; i--) {
        rest = rest * BASE + b->place[i];
        b->place[i] = rest / divisor;
        rest %= divisor;
    }
    while (b->length > 1 && b->place[b->length - 1] == 0) b->length--;
}

static void print(const Big *b) {
    printf("%ld", b->place[b->length - 1]);
    for (long i = b->length - 2; i >= 0; i--) printf("%04ld", b->place[i]);
    printf("\n");
}

static void print_catalan(long n) {
    Big c;
    set(&c, 1);
    for (long i = 1; i <= n; i++) {
        multiply(&c, 4 * i - 2);
        divide(&c, i + 1);
    }
    print(&c);
}

static void print_fibonacci(long n) {
    Big numbers[3], *a = &numbers[0], *b = &numbers[1], *c = &numbers[2];
    set(a, 0);
    set(b, 1);
    for (long i = 0; i < n; i++) {
        add(c, a, b);
        Big *spare = a;
        a = b;
        b = c;
        c = spare;
    }
    print(a);
}

int main(void) {
    long n, m;
    if (scanf("%ld %ld", &n, &m) != 2) return 1;
    print_catalan(n);
    print_fibonacci(m);
}
