// Sorts random words with qsort. Their letters have the same order in ASCII as in the Turkish alphabet.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char LETTERS[] = "abcdefghijklmnoprstuvyz";

static int compare(const void *one, const void *other) {
    return strcmp(*(char *const *)one, *(char *const *)other);
}

int main(void) {
    long n, seed;
    if (scanf("%ld %ld", &n, &seed) != 2) return 1;
    char **words = malloc(n * sizeof *words);
    for (long i = 0; i < n; i++) {
        long length = 4 + seed % 9;
        words[i] = malloc(length + 1);
        for (long j = 0; j < length; j++) {
            seed = seed * 48271 % 2147483647;
            words[i][j] = LETTERS[seed % 23];
        }
        words[i][length] = '\0';
    }
    qsort(words, n, sizeof *words, compare);
    long digest = 0;
    for (long i = 0; i < n; i++) digest = (digest * 31 + strlen(words[i])) % 1000000007;
    printf("%s %s %ld\n", words[0], words[n - 1], digest);
}
