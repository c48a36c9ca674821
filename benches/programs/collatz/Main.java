// Finds the number that starts the longest Collatz chain.
import java.util.Scanner;

public class Main {
    static long countSteps(long n) {
        long steps = 0;
        while (n != 1) {
            if (n % 2 == 0) n = n / 2;
            else n = 3 * n + 1;
            steps++;
        }
        return steps;
    }

    public static void main(String[] args) {
        long limit = new Scanner(System.in).nextLong(), best = 1, longest = 0;
        for (long n = 1; n <= limit; n++) {
            long steps = countSteps(n);
            if (steps > longest) {
                longest = steps;
                best = n;
            }
        }
        System.out.println(best + " " + longest);
    }
}
