// Makes every permutation by backtracking, and counts the flips that bring 1 to the front of each.
import java.util.Scanner;

public class Main {
    static final int MAX = 12;

    final long[] order = new long[MAX];
    final boolean[] used = new boolean[MAX + 1];
    long longest, total;

    static void flip(long[] order, int k) {
        for (int i = 0, j = k - 1; i < j; i++, j--) {
            long held = order[i];
            order[i] = order[j];
            order[j] = held;
        }
    }

    static long countFlips(long[] original) {
        long[] order = original.clone();
        long flips = 0;
        for (; order[0] != 1; flips++) flip(order, (int) order[0]);
        return flips;
    }

    void extend(int place, int n) {
        if (place == n) {
            long flips = countFlips(order);
            total += flips;
            if (flips > longest) longest = flips;
            return;
        }
        for (int x = 1; x <= n; x++) {
            if (!used[x]) {
                used[x] = true;
                order[place] = x;
                extend(place + 1, n);
                used[x] = false;
            }
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), rounds = in.nextInt();
        for (int t = 0; t < rounds; t++) {
            Main search = new Main();
            search.extend(0, n);
            System.out.println(search.longest + " " + search.total);
        }
    }
}
