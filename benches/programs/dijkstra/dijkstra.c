// Finds shortest paths in a random graph by Dijkstra's method, with a binary heap.
#include <stdio.h>
#include <stdlib.h>

#define MAX_NODES 20000
#define MAX_EDGES 100000
#define FAR 1000000000000

typedef struct {
    long first_edge[MAX_NODES + 1], next[MAX_EDGES + 1], target[MAX_EDGES + 1], weight[MAX_EDGES + 1];
    long nodes, edges;
} Graph;

typedef struct {
    long key[MAX_EDGES + 1], node[MAX_EDGES + 1], count;
} Heap;

static void add_edge(Graph *g, long a, long b, long length) {
    long k = ++g->edges;
    g->target[k] = b;
    g->weight[k] = length;
    g->next[k] = g->first_edge[a];
    g->first_edge[a] = k;
}

static void swap(Heap *h, long i, long j) {
    long held = h->key[i];
    h->key[i] = h->key[j];
    h->key[j] = held;
    held = h->node[i];
    h->node[i] = h->node[j];
    h->node[j] = held;
}

static void push(Heap *h, long distance, long node) {
    long i = ++h->count;
    h->key[i] = distance;
    h->node[i] = node;
    while (i > 1 && h->key[i / 2] > h->key[i]) {
        swap(h, i, i / 2);
        i /= 2;
    }
}

static void drop_least(Heap *h) {
    swap(h, 1, h->count);
    h->count--;
    long i = 1;
    while (2 * i <= h->count) {
        long child = 2 * i;
        if (child < h->count && h->key[child + 1] < h->key[child]) child++;
        if (h->key[i] <= h->key[child]) break;
        swap(h, i, child);
        i = child;
    }
}

// The caller frees the result.
static long *shortest_paths(const Graph *g, long source) {
    long *distance = malloc((g->nodes + 1) * sizeof *distance);
    static Heap heap;
    for (long i = 1; i <= g->nodes; i++) distance[i] = FAR;
    distance[source] = 0;
    heap.count = 0;
    push(&heap, 0, source);
    while (heap.count > 0) {
        long d = heap.key[1], node = heap.node[1];
        drop_least(&heap);
        if (d > distance[node]) continue;
        for (long k = g->first_edge[node]; k != 0; k = g->next[k]) {
            long neighbour = g->target[k];
            if (d + g->weight[k] < distance[neighbour]) {
                distance[neighbour] = d + g->weight[k];
                push(&heap, distance[neighbour], neighbour);
            }
        }
    }
    return distance;
}

int main(void) {
    static Graph graph;
    long n, m, sources, seed;
    if (scanf("%ld %ld %ld %ld", &n, &m, &sources, &seed) != 4) return 1;
    graph.nodes = n;
    for (long i = 0; i < m; i++) {
        seed = seed * 48271 % 2147483647;
        long a = seed % n + 1;
        seed = seed * 48271 % 2147483647;
        long b = seed % n + 1;
        seed = seed * 48271 % 2147483647;
        add_edge(&graph, a, b, seed % 1000 + 1);
    }
    for (long source = 1; source <= sources; source++) {
        long *distance = shortest_paths(&graph, source);
        long reached = 0, total = 0;
        for (long i = 1; i <= n; i++) {
            if (distance[i] < FAR) {
                reached++;
                total += distance[i];
            }
        }
        printf("%ld %ld\n", reached, total);
        free(distance);
    }
}
