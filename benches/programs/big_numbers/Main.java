// Computes Catalan and Fibonacci numbers with big numbers. Each place holds four digits, and the units come first.
import java.util.Scanner;

public class Main {
    static final int MAX_PLACES = 2500;
    static final long BASE = 10000;

    static class Big {
        final long[] place = new long[MAX_PLACES];
        int length = 1;

        Big(long x) {
            place[0] = x;
        }

        void appendCarry(long carry) {
            for (; carry > 0; carry /= BASE) place[length++] = carry % BASE;
        }

        void setToSum(Big a, Big b) {
            length = Math.max(a.length, b.length);
            long carry = 0;
            for (int i = 0; i < length; i++) {
                if (i < a.length) carry += a.place[i];
                if (i < b.length) carry += b.place[i];
                place[i] = carry % BASE;
                carry /= BASE;
            }
            appendCarry(carry);
        }

        void multiply(long factor) {
            long carry = 0;
            for (int i = 0; i < length; i++) {
                carry += place[i] * factor;
                place[i] = carry % BASE;
                carry /= BASE;
            }
            appendCarry(carry);
        }

        void divide(long divisor) {
            long rest = 0;
            for (int i = length - 1; i >= 0; i--) {
                rest = rest * BASE + place[i];
                place[i] = rest / divisor;
                rest %= divisor;
            }
            while (length > 1 && place[length - 1] == 0) length--;
        }

        String text() {
            StringBuilder result = new StringBuilder().append(place[length - 1]);
            for (int i = length - 2; i >= 0; i--) result.append(Long.toString(BASE + place[i]).substring(1));
            return result.toString();
        }
    }

    static Big catalan(long n) {
        Big c = new Big(1);
        for (long i = 1; i <= n; i++) {
            c.multiply(4 * i - 2);
            c.divide(i + 1);
        }
        return c;
    }

    static Big fibonacci(long n) {
        Big a = new Big(0), b = new Big(1), c = new Big(0);
        for (long i = 0; i < n; i++) {
            c.setToSum(a, b);
            Big spare = a;
            a = b;
            b = c;
            c = spare;
        }
        return a;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        System.out.println(catalan(in.nextLong()).text());
        System.out.println(fibonacci(in.nextLong()).text());
    }
}
