// Finds a Fibonacci number by recursion.
import java.util.Scanner;

public class Main {
    static long fibonacci(long n) {
        if (n < 2) return n;
        return fibonacci(n - 1) + fibonacci(n - 2);
    }

    public static void main(String[] args) {
        System.out.println(fibonacci(new Scanner(System.in).nextLong()));
    }
}
