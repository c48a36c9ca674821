// Differentiates random expressions and evaluates them. As in TPD, a tree is one of the lists ['s', number], ['x'],
// ['+', left, right] and ['*', left, right].
import java.util.Scanner;

public class Main {
    static final long PRIME = 1000003;
    static long seed;

    record Cell(Object first, Cell rest) {}

    static Cell constant(long value) {
        return new Cell('s', new Cell(value, null));
    }

    static Cell operation(char sign, Cell left, Cell right) {
        return new Cell(sign, new Cell(left, new Cell(right, null)));
    }

    static Cell second(Cell list) {
        return (Cell) list.rest.first;
    }

    static Cell third(Cell list) {
        return (Cell) list.rest.rest.first;
    }

    static Cell make(long depth) {
        long drawn = seed = seed * 48271 % 2147483647;
        if (depth == 0) return drawn % 2 == 0 ? new Cell('x', null) : constant(drawn % 5);
        return operation(drawn % 2 == 0 ? '+' : '*', make(depth - 1), make(depth - 1));
    }

    static boolean isZero(Cell e) {
        return (char) e.first == 's' && (long) e.rest.first == 0;
    }

    static Cell add(Cell a, Cell b) {
        return isZero(a) ? b : isZero(b) ? a : operation('+', a, b);
    }

    static Cell multiply(Cell a, Cell b) {
        return isZero(a) || isZero(b) ? constant(0) : operation('*', a, b);
    }

    static Cell derivative(Cell e) {
        return switch ((char) e.first) {
            case 's' -> constant(0);
            case 'x' -> constant(1);
            case '+' -> add(derivative(second(e)), derivative(third(e)));
            default -> add(multiply(derivative(second(e)), third(e)), multiply(second(e), derivative(third(e))));
        };
    }

    static long evaluate(Cell e, long x) {
        return switch ((char) e.first) {
            case 's' -> (long) e.rest.first;
            case 'x' -> x;
            case '+' -> (evaluate(second(e), x) + evaluate(third(e), x)) % PRIME;
            default -> evaluate(second(e), x) * evaluate(third(e), x) % PRIME;
        };
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long depth = in.nextLong(), rounds = in.nextLong();
        seed = in.nextLong();
        for (long t = 1; t <= rounds; t++) {
            Cell e = make(depth);
            for (int k = 1; k <= 2; k++) {
                e = derivative(e);
                System.out.print(evaluate(e, t) + (k == 2 ? "\n" : " "));
            }
        }
    }
}
