// A binary search tree. As in TPD, a tree is the empty list or the list [root, left, right], and inserting rebuilds
// the path to the new leaf.
import java.util.Scanner;

public class Main {
    record Cell(Object first, Cell rest) {}

    static Cell node(Object root, Cell left, Cell right) {
        return new Cell(root, new Cell(left, new Cell(right, null)));
    }

    static Cell leftOf(Cell tree) {
        return (Cell) tree.rest.first;
    }

    static Cell rightOf(Cell tree) {
        return (Cell) tree.rest.rest.first;
    }

    static Cell insert(Cell tree, long x) {
        if (tree == null) return node(x, null, null);
        if (x < (Long) tree.first) return node(tree.first, insert(leftOf(tree), x), rightOf(tree));
        if (x > (Long) tree.first) return node(tree.first, leftOf(tree), insert(rightOf(tree), x));
        return tree;
    }

    static boolean contains(Cell tree, long x) {
        if (tree == null) return false;
        if (x < (Long) tree.first) return contains(leftOf(tree), x);
        if (x > (Long) tree.first) return contains(rightOf(tree), x);
        return true;
    }

    static long height(Cell tree) {
        if (tree == null) return 0;
        return 1 + Math.max(height(leftOf(tree)), height(rightOf(tree)));
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long n = in.nextLong(), rounds = in.nextLong(), seed = in.nextLong();
        for (long t = 0; t < rounds; t++) {
            Cell tree = null;
            for (long i = 0; i < n; i++) {
                seed = seed * 48271 % 2147483647;
                tree = insert(tree, seed % (4 * n));
            }
            long found = 0;
            for (long i = 0; i < n; i++) {
                seed = seed * 48271 % 2147483647;
                if (contains(tree, seed % (4 * n))) found++;
            }
            System.out.println(height(tree) + " " + found);
        }
    }
}
