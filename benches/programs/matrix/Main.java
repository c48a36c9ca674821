// Multiplies one matrix by another again and again.
import java.util.Scanner;

public class Main {
    static long[][] multiply(long[][] a, long[][] b) {
        int n = a.length;
        long[][] c = new long[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                long total = 0;
                for (int k = 0; k < n; k++) total += a[i][k] * b[k][j];
                c[i][j] = total % 10007;
            }
        }
        return c;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), rounds = in.nextInt();
        long[][] a = new long[n][n], b = new long[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                a[i][j] = (i + 1 + 2L * (j + 1)) % 100;
                b[i][j] = ((i + 1L) * (j + 1) + 1) % 100;
            }
        }
        for (int t = 0; t < rounds; t++) a = multiply(a, b);
        long trace = 0;
        for (int i = 0; i < n; i++) trace += a[i][i];
        System.out.println(trace);
    }
}
