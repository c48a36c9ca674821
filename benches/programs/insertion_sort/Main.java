// Sorts random numbers by insertion.
import java.util.Scanner;

public class Main {
    static void sort(long[] numbers) {
        for (int i = 1; i < numbers.length; i++) {
            long held = numbers[i];
            int j = i - 1;
            while (j >= 0 && numbers[j] > held) {
                numbers[j + 1] = numbers[j];
                j--;
            }
            numbers[j + 1] = held;
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt();
        long seed = in.nextLong();
        long[] numbers = new long[n];
        for (int i = 0; i < n; i++) {
            seed = seed * 48271 % 2147483647;
            numbers[i] = seed % 1000000;
        }
        sort(numbers);
        long digest = 0;
        for (long number : numbers) digest = (digest * 31 + number) % 1000000007;
        System.out.println(numbers[0] + " " + numbers[n - 1] + " " + digest);
    }
}
