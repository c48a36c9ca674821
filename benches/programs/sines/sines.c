// Finds the mean of the sine from 0 to 270 degrees. Only six decimals are printed, since the last digits of a sine
// differ from one library to another.
#include <math.h>
#include <stdio.h>

int main(void) {
    long n;
    if (scanf("%ld", &n) != 1) return 1;
    double sum = 0;
    for (long i = 1; i <= n; i++) sum += sin(270.0 * i / n * (M_PI / 180));
    printf("%.6f\n", sum / n);
}
