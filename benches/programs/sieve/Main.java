// Counts the primes up to several limits with the sieve of Eratosthenes.
import java.util.Arrays;
import java.util.Scanner;

public class Main {
    static long countPrimes(int limit) {
        boolean[] prime = new boolean[limit + 1];
        Arrays.fill(prime, true);
        long count = 0;
        for (int i = 2; i <= limit; i++) {
            if (prime[i]) {
                count++;
                for (long multiple = (long) i * i; multiple <= limit; multiple += i) prime[(int) multiple] = false;
            }
        }
        return count;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int step = in.nextInt(), rounds = in.nextInt();
        for (int i = 1; i <= rounds; i++) System.out.println(countPrimes(i * step));
    }
}
