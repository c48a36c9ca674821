// Builds, filters, maps and sums linked lists by recursion.
import java.util.Scanner;

public class Main {
    record Cell(long first, Cell rest) {}

    static Cell range(long start, long end) {
        if (start > end) return null;
        return new Cell(start, range(start + 1, end));
    }

    static Cell dropMultiples(Cell list, long divisor) {
        if (list == null) return null;
        if (list.first % divisor == 0) return dropMultiples(list.rest, divisor);
        return new Cell(list.first, dropMultiples(list.rest, divisor));
    }

    static Cell squares(Cell list) {
        if (list == null) return null;
        return new Cell(list.first * list.first, squares(list.rest));
    }

    static Cell reverse(Cell list, Cell gathered) {
        if (list == null) return gathered;
        return reverse(list.rest, new Cell(list.first, gathered));
    }

    static long sum(Cell list) {
        if (list == null) return 0;
        return list.first + sum(list.rest);
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long n = in.nextLong(), rounds = in.nextLong(), digest = 0;
        for (long t = 1; t <= rounds; t++) {
            Cell numbers = range(t, t + n);
            Cell reversed = reverse(squares(dropMultiples(numbers, t % 5 + 2)), null);
            digest = (digest + sum(numbers) + sum(reversed) + reversed.first) % 1000000007;
        }
        System.out.println(digest);
    }
}
