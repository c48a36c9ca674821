// Splits random lines into words and counts the words in a hash table.
#include <stdio.h>
#include <string.h>

#define SLOTS 50021

static const char letters[] = "aeiklmnrst";

typedef struct {
    char *word[SLOTS];
    long times[SLOTS], used;
} Table;

static long letter_number(char letter) {
    for (long i = 0; letters[i]; i++)
        if (letters[i] == letter) return i + 1;
    return 0;
}

static long hash(const char *word) {
    long h = 0;
    for (long i = 0; word[i]; i++) h = (h * 1009 + letter_number(word[i]) * 7919) % SLOTS;
    return h;
}

static long slot(const Table *table, const char *word) {
    long i = hash(word);
    while (table->times[i] > 0 && strcmp(table->word[i], word) != 0) i = (i + 1) % SLOTS;
    return i;
}

static void count(Table *table, const char *word) {
    long i = slot(table, word);
    if (table->times[i] == 0) {
        table->word[i] = strdup(word);
        table->used++;
    }
    table->times[i]++;
}

static void count_line(Table *table, const char *line) {
    char word[100];
    long length = 0;
    for (long i = 0; line[i]; i++) {
        if (line[i] == ' ') {
            word[length] = '\0';
            count(table, word);
            length = 0;
        } else {
            word[length++] = line[i];
        }
    }
}

int main(void) {
    static Table table;
    long n, seed;
    if (scanf("%ld %ld", &n, &seed) != 2) return 1;
    for (long t = 0; t < n; t++) {
        char line[100];
        long length = 0;
        for (long k = 0; k < 12; k++) {
            seed = seed * 48271 % 2147483647;
            for (long left = seed % 3 + 2; left > 0; left--) {
                seed = seed * 48271 % 2147483647;
                line[length++] = letters[seed % 10];
            }
            line[length++] = ' ';
        }
        line[length] = '\0';
        count_line(&table, line);
    }
    long commonest = 0;
    for (long i = 1; i < SLOTS; i++)
        if (table.times[i] > table.times[commonest]) commonest = i;
    printf("%ld %s %ld\n", table.used, table.word[commonest], table.times[commonest]);
}
