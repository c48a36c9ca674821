// Finds shortest paths in a random graph by Dijkstra's method, with a binary heap.
import java.util.Arrays;
import java.util.Scanner;

public class Main {
    static final int MAX_NODES = 20000, MAX_EDGES = 100000;
    static final long FAR = 1000000000000L;

    static class Graph {
        final long[] firstEdge = new long[MAX_NODES + 1], next = new long[MAX_EDGES + 1];
        final long[] target = new long[MAX_EDGES + 1], weight = new long[MAX_EDGES + 1];
        int nodes, edges;

        void addEdge(int a, long b, long length) {
            int k = ++edges;
            target[k] = b;
            weight[k] = length;
            next[k] = firstEdge[a];
            firstEdge[a] = k;
        }
    }

    static class Heap {
        final long[] key = new long[MAX_EDGES + 1], node = new long[MAX_EDGES + 1];
        int count;

        void swap(int i, int j) {
            long held = key[i];
            key[i] = key[j];
            key[j] = held;
            held = node[i];
            node[i] = node[j];
            node[j] = held;
        }

        void push(long distance, long at) {
            int i = ++count;
            key[i] = distance;
            node[i] = at;
            while (i > 1 && key[i / 2] > key[i]) {
                swap(i, i / 2);
                i /= 2;
            }
        }

        void dropLeast() {
            swap(1, count);
            count--;
            int i = 1;
            while (2 * i <= count) {
                int child = 2 * i;
                if (child < count && key[child + 1] < key[child]) child++;
                if (key[i] <= key[child]) break;
                swap(i, child);
                i = child;
            }
        }
    }

    static long[] shortestPaths(Graph g, int source) {
        long[] distance = new long[g.nodes + 1];
        Heap heap = new Heap();
        Arrays.fill(distance, FAR);
        distance[source] = 0;
        heap.push(0, source);
        while (heap.count > 0) {
            long d = heap.key[1];
            int node = (int) heap.node[1];
            heap.dropLeast();
            if (d > distance[node]) continue;
            for (int k = (int) g.firstEdge[node]; k != 0; k = (int) g.next[k]) {
                int neighbour = (int) g.target[k];
                if (d + g.weight[k] < distance[neighbour]) {
                    distance[neighbour] = d + g.weight[k];
                    heap.push(distance[neighbour], neighbour);
                }
            }
        }
        return distance;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt(), sources = in.nextInt();
        long seed = in.nextLong();
        Graph graph = new Graph();
        graph.nodes = n;
        for (int i = 0; i < m; i++) {
            seed = seed * 48271 % 2147483647;
            int a = (int) (seed % n + 1);
            seed = seed * 48271 % 2147483647;
            long b = seed % n + 1;
            seed = seed * 48271 % 2147483647;
            graph.addEdge(a, b, seed % 1000 + 1);
        }
        for (int source = 1; source <= sources; source++) {
            long reached = 0, total = 0;
            for (long distance : shortestPaths(graph, source)) {
                if (distance < FAR) {
                    reached++;
                    total += distance;
                }
            }
            System.out.println(reached + " " + total);
        }
    }
}
