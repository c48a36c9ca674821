// Plays Conway's game of life on a board whose edges are joined.
import java.util.Scanner;

public class Main {
    static final int SIDE = 64;

    final boolean[][] alive = new boolean[SIDE][SIDE];
    final long[][] age = new long[SIDE][SIDE];
    long births;

    static int wrap(int i) {
        return (i + SIDE) % SIDE;
    }

    static long countNeighbours(boolean[][] alive, int i, int j) {
        long count = 0;
        for (int a = -1; a <= 1; a++)
            for (int b = -1; b <= 1; b++)
                if ((a != 0 || b != 0) && alive[wrap(i + a)][wrap(j + b)]) count++;
        return count;
    }

    void advance() {
        boolean[][] before = new boolean[SIDE][];
        for (int i = 0; i < SIDE; i++) before[i] = alive[i].clone();
        for (int i = 0; i < SIDE; i++) {
            for (int j = 0; j < SIDE; j++) {
                long neighbours = countNeighbours(before, i, j);
                if (before[i][j]) {
                    if (neighbours == 2 || neighbours == 3) {
                        age[i][j]++;
                    } else {
                        alive[i][j] = false;
                        age[i][j] = 0;
                    }
                } else if (neighbours == 3) {
                    alive[i][j] = true;
                    births++;
                }
            }
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long generations = in.nextLong(), seed = in.nextLong();
        Main world = new Main();
        for (int i = 0; i < SIDE; i++) {
            for (int j = 0; j < SIDE; j++) {
                seed = seed * 48271 % 2147483647;
                world.alive[i][j] = seed % 3 == 0;
            }
        }
        for (long k = 0; k < generations; k++) world.advance();
        long population = 0, ages = 0;
        for (int i = 0; i < SIDE; i++) {
            for (int j = 0; j < SIDE; j++) {
                if (world.alive[i][j]) {
                    population++;
                    ages += world.age[i][j];
                }
            }
        }
        System.out.println(population + " " + ages + " " + world.births);
    }
}
