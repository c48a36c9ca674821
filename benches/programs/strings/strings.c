// Makes a random text and reverses it, and counts its palindromes and one word.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char LETTERS[] = "aeklm ";

static char *make_text(long length, long seed) {
    char *text = malloc(length + 1);
    for (long i = 0; i < length; i++) {
        seed = seed * 48271 % 2147483647;
        text[i] = LETTERS[seed % strlen(LETTERS)];
    }
    text[length] = '\0';
    return text;
}

static char *reverse(const char *text) {
    long length = strlen(text);
    char *result = malloc(length + 1);
    for (long i = 0; i < length; i++) result[i] = text[length - 1 - i];
    result[length] = '\0';
    return result;
}

static long count_palindromes(const char *text) {
    long length = strlen(text), count = 0;
    for (long middle = 0; middle < length; middle++) {
        long left = middle - 1, right = middle + 1;
        while (left >= 0 && right < length && text[left] == text[right]) {
            count++;
            left--;
            right++;
        }
    }
    return count;
}

static long count_word(const char *text, const char *word) {
    long length = strlen(text), word_length = strlen(word), count = 0;
    for (long i = 0; i <= length - word_length; i++) {
        long j = 0;
        while (j < word_length && text[i + j] == word[j]) j++;
        if (j == word_length) count++;
    }
    return count;
}

int main(void) {
    long length, rounds;
    if (scanf("%ld %ld", &length, &rounds) != 2) return 1;
    for (long t = 1; t <= rounds; t++) {
        char *text = make_text(length, t);
        char *reversed = reverse(text);
        printf("%ld %ld\n", count_palindromes(text), count_word(reversed, "elma"));
        free(text);
        free(reversed);
    }
}
