// Uses functions as values: integrates, and maps and folds an array.
import java.util.Scanner;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;

public class Main {
    static double integral(DoubleUnaryOperator f, double a, double b, int slices) {
        double width = (b - a) / slices, total = 0.0;
        for (int i = 1; i <= slices; i++) total += f.applyAsDouble(a + (i - 0.5) * width);
        return total * width;
    }

    static void map(long[] numbers, LongUnaryOperator operation) {
        for (int i = 0; i < numbers.length; i++) numbers[i] = operation.applyAsLong(numbers[i]);
    }

    static long fold(long[] numbers, LongBinaryOperator operation) {
        long result = numbers[0];
        for (int i = 1; i < numbers.length; i++) result = operation.applyAsLong(result, numbers[i]);
        return result;
    }

    static double cube(double x) {
        return x * x * x;
    }

    static long scramble(long n) {
        return (n * 31 + 7) % 10007;
    }

    static long mirror(long n) {
        return 20000 - n;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), rounds = in.nextInt();
        long[] numbers = new long[n];
        for (int i = 0; i < n; i++) numbers[i] = i + 1;
        long digest = 0;
        double area = 0.0;
        for (int t = 1; t <= rounds; t++) {
            map(numbers, t % 3 == 0 ? Main::mirror : Main::scramble);
            digest += fold(numbers, (a, b) -> a + b);
            digest += fold(numbers, (a, b) -> a > b ? a : b);
            area += integral(Main::cube, 0.0, 1.0 / t, n);
            area += integral(x -> 4.0 / (1.0 + x * x), 0.0, 1.0 / t, n);
        }
        System.out.println(digest + " " + (long) Math.floor(area * 1000000));
    }
}
