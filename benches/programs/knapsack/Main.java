// Solves the knapsack problem with a table.
import java.util.Scanner;

public class Main {
    static long bestGain(long[] weight, long[] price, int capacity) {
        int n = weight.length;
        long[][] table = new long[n + 1][capacity + 1];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k <= capacity; k++) {
                if (weight[i] > k) table[i + 1][k] = table[i][k];
                else table[i + 1][k] = Math.max(table[i][k], table[i][k - (int) weight[i]] + price[i]);
            }
        }
        return table[n][capacity];
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), capacity = in.nextInt(), rounds = in.nextInt();
        long seed = in.nextLong();
        long[] weight = new long[n], price = new long[n];
        for (int t = 0; t < rounds; t++) {
            for (int i = 0; i < n; i++) {
                seed = seed * 48271 % 2147483647;
                weight[i] = seed % 97 + 1;
                price[i] = seed % 1000 + 1;
            }
            System.out.println(bestGain(weight, price, capacity));
        }
    }
}
