// Searches a grid with random walls breadth first.
import java.util.Arrays;
import java.util.Scanner;

public class Main {
    static final int MAX_CELLS = 160000;
    static final int[] DOWN = {-1, 1, 0, 0}, RIGHT = {0, 0, -1, 1};

    static class Queue {
        final long[] row = new long[MAX_CELLS], column = new long[MAX_CELLS];
        int head, tail;

        void push(long i, long j) {
            row[tail] = i;
            column[tail++] = j;
        }
    }

    static boolean isOpen(char[][] map, int i, int j) {
        return i >= 0 && i < map.length && j >= 0 && j < map[0].length && map[i][j] != '#';
    }

    static long[][] distances(char[][] map, int firstRow, int firstColumn) {
        long[][] distance = new long[map.length][map[0].length];
        for (long[] row : distance) Arrays.fill(row, -1);
        distance[firstRow][firstColumn] = 0;
        Queue q = new Queue();
        q.push(firstRow, firstColumn);
        while (q.head < q.tail) {
            int i = (int) q.row[q.head], j = (int) q.column[q.head];
            q.head++;
            for (int way = 0; way < 4; way++) {
                int a = i + DOWN[way], b = j + RIGHT[way];
                if (isOpen(map, a, b) && distance[a][b] == -1) {
                    distance[a][b] = distance[i][j] + 1;
                    q.push(a, b);
                }
            }
        }
        return distance;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), searches = in.nextInt();
        long seed = in.nextLong();
        char[][] map = new char[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                seed = seed * 48271 % 2147483647;
                map[i][j] = seed % 100 < 25 && i != j ? '#' : '.';
            }
        }
        for (int t = 0; t < searches; t++) {
            long reached = 0, farthest = 0;
            for (long[] row : distances(map, t, t)) {
                for (long distance : row) {
                    if (distance >= 0) reached++;
                    if (distance > farthest) farthest = distance;
                }
            }
            System.out.println(reached + " " + farthest);
        }
    }
}
