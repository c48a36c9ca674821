// Finds the lightest spanning forests of random graphs by Kruskal's method, with disjoint sets.
#include <stdio.h>
#include <stdlib.h>

#define MAX_NODES 20000

typedef struct {
    long a, b, weight;
} Edge;

typedef struct {
    long parent[MAX_NODES], size[MAX_NODES], count;
} Sets;

static void separate(Sets *sets, long n) {
    for (long i = 0; i < n; i++) {
        sets->parent[i] = i;
        sets->size[i] = 1;
    }
    sets->count = n;
}

static long root(const Sets *sets, long x) {
    while (sets->parent[x] != x) x = sets->parent[x];
    return x;
}

static void unite(Sets *sets, long x, long y) {
    x = root(sets, x);
    y = root(sets, y);
    if (sets->size[x] < sets->size[y]) {
        unite(sets, y, x);
        return;
    }
    sets->parent[y] = x;
    sets->size[x] += sets->size[y];
    sets->count--;
}

static void sort(Edge *edges, long left, long right) {
    if (left >= right) return;
    long pivot = edges[(left + right) / 2].weight, i = left, j = right;
    while (i <= j) {
        while (edges[i].weight < pivot) i++;
        while (edges[j].weight > pivot) j--;
        if (i <= j) {
            Edge held = edges[i];
            edges[i++] = edges[j];
            edges[j--] = held;
        }
    }
    sort(edges, left, j);
    sort(edges, i, right);
}

int main(void) {
    static Sets sets;
    long n, m, rounds, seed;
    if (scanf("%ld %ld %ld %ld", &n, &m, &rounds, &seed) != 4) return 1;
    Edge *edges = malloc(m * sizeof *edges);
    for (long t = 0; t < rounds; t++) {
        for (long i = 0; i < m; i++) {
            seed = seed * 48271 % 2147483647;
            edges[i].a = seed % n;
            seed = seed * 48271 % 2147483647;
            edges[i].b = seed % n;
            seed = seed * 48271 % 2147483647;
            edges[i].weight = seed % 1000000;
        }
        sort(edges, 0, m - 1);
        separate(&sets, n);
        long total = 0;
        for (long i = 0; i < m; i++) {
            Edge e = edges[i];
            if (root(&sets, e.a) != root(&sets, e.b)) {
                unite(&sets, e.a, e.b);
                total += e.weight;
            }
        }
        printf("%ld %ld\n", sets.count, total);
    }
    free(edges);
}
