// Searches a grid with random walls breadth first.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX_CELLS 160000

typedef struct {
    long row[MAX_CELLS], column[MAX_CELLS], head, tail;
} Queue;

static void push(Queue *q, long i, long j) {
    q->row[q->tail] = i;
    q->column[q->tail] = j;
    q->tail++;
}

static bool is_open(long n, char map[n][n], long i, long j) {
    return i >= 0 && i < n && j >= 0 && j < n && map[i][j] != '#';
}

static void find_distances(long n, char map[n][n], long first_row, long first_column, long distance[n][n]) {
    static const long down[4] = {-1, 1, 0, 0}, right[4] = {0, 0, -1, 1};
    static Queue q;
    for (long i = 0; i < n; i++)
        for (long j = 0; j < n; j++) distance[i][j] = -1;
    distance[first_row][first_column] = 0;
    q.head = q.tail = 0;
    push(&q, first_row, first_column);
    while (q.head < q.tail) {
        long i = q.row[q.head], j = q.column[q.head];
        q.head++;
        for (long way = 0; way < 4; way++) {
            long a = i + down[way], b = j + right[way];
            if (is_open(n, map, a, b) && distance[a][b] == -1) {
                distance[a][b] = distance[i][j] + 1;
                push(&q, a, b);
            }
        }
    }
}

int main(void) {
    long n, searches, seed;
    if (scanf("%ld %ld %ld", &n, &searches, &seed) != 3) return 1;
    char(*map)[n] = malloc(n * sizeof *map);
    long(*distance)[n] = malloc(n * sizeof *distance);
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            seed = seed * 48271 % 2147483647;
            map[i][j] = seed % 100 < 25 && i != j ? '#' : '.';
        }
    }
    for (long t = 0; t < searches; t++) {
        find_distances(n, map, t, t, distance);
        long reached = 0, farthest = 0;
        for (long i = 0; i < n; i++) {
            for (long j = 0; j < n; j++) {
                if (distance[i][j] >= 0) reached++;
                if (distance[i][j] > farthest) farthest = distance[i][j];
            }
        }
        printf("%ld %ld\n", reached, farthest);
    }
    free(map);
    free(distance);
}
