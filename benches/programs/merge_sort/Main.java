// Sorts random numbers by merging.
import java.util.Arrays;
import java.util.Scanner;

public class Main {
    static long[] merge(long[] left, long[] right) {
        long[] result = new long[left.length + right.length];
        int i = 0, j = 0;
        for (int k = 0; k < result.length; k++) {
            if (j >= right.length || (i < left.length && left[i] <= right[j])) result[k] = left[i++];
            else result[k] = right[j++];
        }
        return result;
    }

    static long[] sort(long[] numbers) {
        int n = numbers.length;
        if (n <= 1) return numbers;
        return merge(sort(Arrays.copyOfRange(numbers, 0, n / 2)), sort(Arrays.copyOfRange(numbers, n / 2, n)));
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
        numbers = sort(numbers);
        long digest = 0;
        for (long number : numbers) digest = (digest * 31 + number) % 1000000007;
        System.out.println(numbers[0] + " " + numbers[n - 1] + " " + digest);
    }
}
