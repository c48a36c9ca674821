// Finds the lightest spanning forests of random graphs by Kruskal's method, with disjoint sets.
import java.util.Scanner;

public class Main {
    record Edge(long a, long b, long weight) {}

    static class Sets {
        final long[] parent, size;
        long count;

        Sets(int n) {
            parent = new long[n];
            size = new long[n];
            for (int i = 0; i < n; i++) {
                parent[i] = i;
                size[i] = 1;
            }
            count = n;
        }

        int root(long x) {
            while (parent[(int) x] != x) x = parent[(int) x];
            return (int) x;
        }

        void unite(long a, long b) {
            int x = root(a), y = root(b);
            if (size[x] < size[y]) {
                unite(y, x);
                return;
            }
            parent[y] = x;
            size[x] += size[y];
            count--;
        }
    }

    static void sort(Edge[] edges, int left, int right) {
        if (left >= right) return;
        long pivot = edges[(left + right) / 2].weight;
        int i = left, j = right;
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

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), m = in.nextInt(), rounds = in.nextInt();
        long seed = in.nextLong();
        Edge[] edges = new Edge[m];
        for (int t = 0; t < rounds; t++) {
            for (int i = 0; i < m; i++) {
                seed = seed * 48271 % 2147483647;
                long a = seed % n;
                seed = seed * 48271 % 2147483647;
                long b = seed % n;
                seed = seed * 48271 % 2147483647;
                edges[i] = new Edge(a, b, seed % 1000000);
            }
            sort(edges, 0, m - 1);
            Sets sets = new Sets(n);
            long total = 0;
            for (Edge e : edges) {
                if (sets.root(e.a) != sets.root(e.b)) {
                    sets.unite(e.a, e.b);
                    total += e.weight;
                }
            }
            System.out.println(sets.count + " " + total);
        }
    }
}
