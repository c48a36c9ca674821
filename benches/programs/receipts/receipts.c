// Reads a quantity and a price from each line, and prints the line's amount and the quantity so far.
#include <math.h>
#include <stdio.h>

int main(void) {
    long n, total_quantity = 0;
    if (scanf("%ld", &n) != 1) return 1;
    for (long i = 1; i <= n; i++) {
        long quantity;
        double price;
        if (scanf("%ld %lf", &quantity, &price) != 2) return 1;
        total_quantity += quantity;
        double amount = round(quantity * price * 100) / 100;
        // TPD prints the fewest digits, but always a point.
        printf(amount == floor(amount) ? "%ld %.1f %ld\n" : "%ld %.15g %ld\n", i, amount, total_quantity);
    }
}
