// Finds the shortest way between every two cities of a random network by Floyd and Warshall's method.
import java.util.Scanner;

public class Main {
    static final long FAR = 1000000000;

    static class Network {
        final long[][] distance, next;
        final int cities;

        Network(int n) {
            cities = n;
            distance = new long[n][n];
            next = new long[n][n];
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    distance[i][j] = i == j ? 0 : FAR;
                    next[i][j] = j;
                }
            }
        }

        void addRoad(int i, int j, long length) {
            if (length < distance[i][j]) distance[i][j] = length;
        }

        void shorten() {
            for (int k = 0; k < cities; k++) {
                for (int i = 0; i < cities; i++) {
                    for (int j = 0; j < cities; j++) {
                        if (distance[i][k] + distance[k][j] < distance[i][j]) {
                            distance[i][j] = distance[i][k] + distance[k][j];
                            next[i][j] = next[i][k];
                        }
                    }
                }
            }
        }

        long countSteps(int i, int j) {
            return i == j ? 0 : 1 + countSteps((int) next[i][j], j);
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        long seed = in.nextLong();
        Network net = new Network(n);
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < 5; k++) {
                seed = seed * 48271 % 2147483647;
                int j = (int) (seed % n);
                seed = seed * 48271 % 2147483647;
                net.addRoad(i, j, seed % 100 + 1);
            }
        }
        net.shorten();
        long total = 0, steps = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (net.distance[i][j] < FAR) {
                    total += net.distance[i][j];
                    steps += net.countSteps(i, j);
                }
            }
        }
        System.out.println(total + " " + steps);
    }
}
