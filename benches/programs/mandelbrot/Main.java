// Counts the points of a grid that stay in the Mandelbrot set.
import java.util.Scanner;

public class Main {
    static long escapeTime(double a, double b, long limit) {
        double x = 0.0, y = 0.0;
        long steps = 0;
        while (steps < limit && x * x + y * y <= 4.0) {
            double nextX = x * x - y * y + a;
            y = 2.0 * x * y + b;
            x = nextX;
            steps++;
        }
        return steps;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long side = in.nextLong(), limit = in.nextLong(), inside = 0, total = 0;
        for (long row = 1; row <= side; row++) {
            for (long column = 1; column <= side; column++) {
                long steps = escapeTime(3.0 * column / side - 2.0, 3.0 * row / side - 1.5, limit);
                total += steps;
                if (steps == limit) inside++;
            }
        }
        System.out.println(inside + " " + total);
    }
}
