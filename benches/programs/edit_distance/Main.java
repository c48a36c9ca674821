// Finds the edit distance and the longest common subsequence of random DNA strings, with tables.
import java.util.Scanner;

public class Main {
    static long distance(String a, String b) {
        int n = a.length(), m = b.length();
        long[][] table = new long[n + 1][m + 1];
        for (int i = 0; i <= n; i++) table[i][0] = i;
        for (int j = 0; j <= m; j++) table[0][j] = j;
        for (int i = 1; i <= n; i++) {
            for (int j = 1; j <= m; j++) {
                long cost = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                table[i][j] = Math.min(table[i - 1][j - 1] + cost, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
            }
        }
        return table[n][m];
    }

    static long[][] commonTable(String a, String b) {
        long[][] table = new long[a.length() + 1][b.length() + 1];
        for (int i = 1; i <= a.length(); i++) {
            for (int j = 1; j <= b.length(); j++) {
                if (a.charAt(i - 1) == b.charAt(j - 1)) table[i][j] = table[i - 1][j - 1] + 1;
                else table[i][j] = Math.max(table[i - 1][j], table[i][j - 1]);
            }
        }
        return table;
    }

    static String commonSubsequence(String a, String b) {
        long[][] table = commonTable(a, b);
        StringBuilder result = new StringBuilder();
        int i = a.length(), j = b.length();
        while (i > 0 && j > 0) {
            if (a.charAt(i - 1) == b.charAt(j - 1)) {
                result.append(a.charAt(--i));
                j--;
            } else if (table[i - 1][j] >= table[i][j - 1]) {
                i--;
            } else {
                j--;
            }
        }
        return result.reverse().toString();
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long n = in.nextLong(), rounds = in.nextLong(), seed = in.nextLong();
        for (long t = 0; t < rounds; t++) {
            StringBuilder first = new StringBuilder(), second = new StringBuilder();
            for (long i = 0; i < n; i++) {
                seed = seed * 48271 % 2147483647;
                first.append("ACGT".charAt((int) (seed % 4)));
                seed = seed * 48271 % 2147483647;
                second.append("ACGT".charAt((int) (seed % 4)));
            }
            String a = first.toString(), b = second.toString();
            System.out.println(distance(a, b) + " " + commonSubsequence(a, b));
        }
    }
}
