// Finds primes by trial division, and sums the greatest common divisor of each number and its reverse.
import java.util.Scanner;

public class Main {
    static boolean isPrime(long n) {
        for (long divisor = 2; divisor * divisor <= n; divisor++)
            if (n % divisor == 0) return false;
        return true;
    }

    static long gcd(long a, long b) {
        while (b != 0) {
            long remainder = a % b;
            a = b;
            b = remainder;
        }
        return a;
    }

    static long reverse(long n) {
        long reversed = 0;
        for (; n > 0; n /= 10) reversed = reversed * 10 + n % 10;
        return reversed;
    }

    public static void main(String[] args) {
        long limit = new Scanner(System.in).nextLong(), count = 0, total = 0;
        for (long n = 2; n <= limit; n++) {
            if (isPrime(n)) count++;
            total += gcd(n, reverse(n));
        }
        System.out.println(count + " " + total);
    }
}
