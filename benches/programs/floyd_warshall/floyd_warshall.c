// Finds the shortest way between every two cities of a random network by Floyd and Warshall's method.
#include <stdio.h>

#define MAX_CITIES 600
#define FAR 1000000000

typedef struct {
    long distance[MAX_CITIES][MAX_CITIES], next[MAX_CITIES][MAX_CITIES], cities;
} Network;

static void clear(Network *net, long n) {
    net->cities = n;
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            net->distance[i][j] = i == j ? 0 : FAR;
            net->next[i][j] = j;
        }
    }
}

static void add_road(Network *net, long i, long j, long length) {
    if (length < net->distance[i][j]) net->distance[i][j] = length;
}

static void shorten(Network *net) {
    for (long k = 0; k < net->cities; k++) {
        for (long i = 0; i < net->cities; i++) {
            for (long j = 0; j < net->cities; j++) {
                if (net->distance[i][k] + net->distance[k][j] < net->distance[i][j]) {
                    net->distance[i][j] = net->distance[i][k] + net->distance[k][j];
                    net->next[i][j] = net->next[i][k];
                }
            }
        }
    }
}

static long count_steps(const Network *net, long i, long j) {
    return i == j ? 0 : 1 + count_steps(net, net->next[i][j], j);
}

int main(void) {
    static Network net;
    long n, seed;
    if (scanf("%ld %ld", &n, &seed) != 2) return 1;
    clear(&net, n);
    for (long i = 0; i < n; i++) {
        for (long k = 0; k < 5; k++) {
            seed = seed * 48271 % 2147483647;
            long j = seed % n;
            seed = seed * 48271 % 2147483647;
            add_road(&net, i, j, seed % 100 + 1);
        }
    }
    shorten(&net);
    long total = 0, steps = 0;
    for (long i = 0; i < n; i++) {
        for (long j = 0; j < n; j++) {
            if (net.distance[i][j] < FAR) {
                total += net.distance[i][j];
                steps += count_steps(&net, i, j);
            }
        }
    }
    printf("%ld %ld\n", total, steps);
}
