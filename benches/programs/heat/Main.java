// Computes step by step how heat spreads in a plate whose top edge is kept hot.
import java.util.Scanner;

public class Main {
    static final int SIDE = 100;

    static class Plate {
        final double[][] temperature = new double[SIDE][SIDE], conductivity = new double[SIDE][SIDE];
        final double[][] old = new double[SIDE][SIDE];
        double change;

        Plate(long seed) {
            for (int i = 0; i < SIDE; i++) {
                for (int j = 0; j < SIDE; j++) {
                    seed = seed * 48271 % 2147483647;
                    temperature[i][j] = i == 0 ? 100.0 : 20.0;
                    conductivity[i][j] = 0.05 + seed % 100 / 1000.0;
                }
            }
        }

        void advance() {
            for (int i = 0; i < SIDE; i++) System.arraycopy(temperature[i], 0, old[i], 0, SIDE);
            change = 0.0;
            for (int i = 1; i < SIDE - 1; i++) {
                for (int j = 1; j < SIDE - 1; j++) {
                    double difference = conductivity[i][j] * flow(old, i, j);
                    temperature[i][j] = old[i][j] + difference;
                    change += Math.abs(difference);
                }
            }
        }
    }

    static double flow(double[][] t, int i, int j) {
        return t[i - 1][j] + t[i + 1][j] + t[i][j - 1] + t[i][j + 1] - 4 * t[i][j];
    }

    static double mean(double[] row) {
        double total = 0.0;
        for (double value : row) total += value;
        return total / row.length;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long steps = in.nextLong();
        Plate plate = new Plate(in.nextLong());
        for (long t = 0; t < steps; t++) plate.advance();
        for (int i = 0; i < 10; i++) System.out.print((long) Math.floor(mean(plate.temperature[i]) * 1000) + " ");
        System.out.println((long) Math.floor(plate.change * 1000));
    }
}
