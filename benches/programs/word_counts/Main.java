// Splits random lines into words and counts the words in a hash table.
import java.util.Scanner;

public class Main {
    static final int SLOTS = 50021;
    static final String LETTERS = "aeiklmnrst";

    final String[] word = new String[SLOTS];
    final long[] times = new long[SLOTS];
    long used;

    static long letterNumber(char letter) {
        for (int i = 0; i < LETTERS.length(); i++)
            if (LETTERS.charAt(i) == letter) return i + 1;
        return 0;
    }

    static int hash(String text) {
        long h = 0;
        for (int i = 0; i < text.length(); i++) h = (h * 1009 + letterNumber(text.charAt(i)) * 7919) % SLOTS;
        return (int) h;
    }

    int slot(String text) {
        int i = hash(text);
        while (times[i] > 0 && !word[i].equals(text)) i = (i + 1) % SLOTS;
        return i;
    }

    void count(String text) {
        int i = slot(text);
        if (times[i] == 0) {
            word[i] = text;
            used++;
        }
        times[i]++;
    }

    void countLine(String line) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == ' ') {
                count(text.toString());
                text.setLength(0);
            } else {
                text.append(line.charAt(i));
            }
        }
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        long n = in.nextLong(), seed = in.nextLong();
        Main table = new Main();
        for (long t = 0; t < n; t++) {
            StringBuilder line = new StringBuilder();
            for (int k = 0; k < 12; k++) {
                seed = seed * 48271 % 2147483647;
                for (long left = seed % 3 + 2; left > 0; left--) {
                    seed = seed * 48271 % 2147483647;
                    line.append(LETTERS.charAt((int) (seed % 10)));
                }
                line.append(' ');
            }
            table.countLine(line.toString());
        }
        int commonest = 0;
        for (int i = 1; i < SLOTS; i++)
            if (table.times[i] > table.times[commonest]) commonest = i;
        System.out.println(table.used + " " + table.word[commonest] + " " + table.times[commonest]);
    }
}
