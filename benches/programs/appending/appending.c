// In each round, grows an empty array by doubling its room with realloc, and then adds up its elements.
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    long *elements;
    long length, capacity;
} Array;

static void append(Array *array, long element) {
    if (array->length == array->capacity) {
        array->capacity = array->capacity ? 2 * array->capacity : 4;
        array->elements = realloc(array->elements, array->capacity * sizeof *array->elements);
    }
    array->elements[array->length++] = element;
}

int main(void) {
    long n, rounds, sum = 0;
    if (scanf("%ld %ld", &n, &rounds) != 2) return 1;
    for (long round = 1; round <= rounds; round++) {
        Array numbers = {0};
        for (long i = 1; i <= n; i++) append(&numbers, i + round);
        for (long i = 0; i < numbers.length; i++) sum += numbers.elements[i];
        free(numbers.elements);
    }
    printf("%ld\n", sum);
}
