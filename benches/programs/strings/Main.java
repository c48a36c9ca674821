// Makes a random text and reverses it, and counts its palindromes and one word.
import java.util.Scanner;

public class Main {
    static final String LETTERS = "aeklm ";

    static String makeText(int length, long seed) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            seed = seed * 48271 % 2147483647;
            text.append(LETTERS.charAt((int) (seed % LETTERS.length())));
        }
        return text.toString();
    }

    static String reverse(String text) {
        StringBuilder result = new StringBuilder();
        for (int i = text.length() - 1; i >= 0; i--) result.append(text.charAt(i));
        return result.toString();
    }

    static long countPalindromes(String text) {
        long count = 0;
        for (int middle = 0; middle < text.length(); middle++) {
            int left = middle - 1, right = middle + 1;
            while (left >= 0 && right < text.length() && text.charAt(left) == text.charAt(right)) {
                count++;
                left--;
                right++;
            }
        }
        return count;
    }

    static long countWord(String text, String word) {
        long count = 0;
        for (int i = 0; i <= text.length() - word.length(); i++) {
            int j = 0;
            while (j < word.length() && text.charAt(i + j) == word.charAt(j)) j++;
            if (j == word.length()) count++;
        }
        return count;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int length = in.nextInt(), rounds = in.nextInt();
        for (int t = 1; t <= rounds; t++) {
            String text = makeText(length, t);
            System.out.println(countPalindromes(text) + " " + countWord(reverse(text), "elma"));
        }
    }
}
