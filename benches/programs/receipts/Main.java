// Reads a quantity and a price from each line, and prints the line's amount and the quantity so far.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;

public class Main {
    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
        PrintWriter out = new PrintWriter(System.out);
        long n = Long.parseLong(in.readLine()), totalQuantity = 0;
        for (long i = 1; i <= n; i++) {
            String[] words = in.readLine().split(" ");
            long quantity = Long.parseLong(words[0]);
            double price = Double.parseDouble(words[1]);
            totalQuantity += quantity;
            double amount = Math.round(quantity * price * 100) / 100.0;
            out.println(i + " " + amount + " " + totalQuantity);
        }
        out.flush();
    }
}
