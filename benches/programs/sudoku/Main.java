// Solves sudokus by backtracking. A puzzle is a line of 81 characters, with full stops for the empty squares.
import java.util.Scanner;

public class Main {
    final long[][] square = new long[9][9];
    final boolean[][] inRow = new boolean[9][10], inColumn = new boolean[9][10], inBox = new boolean[9][10];
    boolean solved;
    long tries;

    static int box(int i, int j) {
        return i / 3 * 3 + j / 3;
    }

    boolean fits(int i, int j, int digit) {
        return !(inRow[i][digit] || inColumn[j][digit] || inBox[box(i, j)][digit]);
    }

    void mark(int i, int j, int digit, boolean present) {
        square[i][j] = present ? digit : 0;
        inRow[i][digit] = inColumn[j][digit] = inBox[box(i, j)][digit] = present;
    }

    void solve(int i, int j) {
        if (i == 9) {
            solved = true;
        } else if (j == 9) {
            solve(i + 1, 0);
        } else if (square[i][j] != 0) {
            solve(i, j + 1);
        } else {
            for (int digit = 1; digit <= 9; digit++) {
                if (fits(i, j, digit)) {
                    tries++;
                    mark(i, j, digit, true);
                    solve(i, j + 1);
                    if (solved) return;
                    mark(i, j, digit, false);
                }
            }
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        for (int left = in.nextInt(); left > 0; left--) {
            String puzzle = in.next();
            Main board = new Main();
            for (int k = 0; k < 81; k++)
                if (puzzle.charAt(k) != '.') board.mark(k / 9, k % 9, puzzle.charAt(k) - '0', true);
            board.solve(0, 0);
            StringBuilder line = new StringBuilder();
            for (long[] row : board.square)
                for (long digit : row) line.append(digit);
            System.out.println(line + " " + board.tries);
        }
    }
}
