// Counts the ways to place n queens so that none attacks another.
import java.util.Scanner;

public class Main {
    static boolean isSafe(long[] queens, int row, long column) {
        for (int i = 0; i < row; i++) {
            long gap = queens[i] - column;
            if (gap == 0 || gap == row - i || gap == i - row) return false;
        }
        return true;
    }

    static long place(long[] queens, int row) {
        if (row >= queens.length) return 1;
        long solutions = 0;
        for (int column = 0; column < queens.length; column++) {
            if (isSafe(queens, row, column)) {
                queens[row] = column;
                solutions += place(queens, row + 1);
            }
        }
        return solutions;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int boards = in.nextInt();
        for (int t = 0; t < boards; t++) System.out.println(place(new long[in.nextInt()], 0));
    }
}
