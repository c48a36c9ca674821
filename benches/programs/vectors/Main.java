// Follows a ball that bounces in the wind, with operations on vectors.
import java.util.Scanner;

public class Main {
    record Vector(double x, double y) {}

    static Vector add(Vector a, Vector b) {
        return new Vector(a.x + b.x, a.y + b.y);
    }

    static Vector scale(Vector a, double k) {
        return new Vector(a.x * k, a.y * k);
    }

    static double dot(Vector a, Vector b) {
        return a.x * b.x + a.y * b.y;
    }

    static Vector reflect(Vector velocity, Vector normal) {
        return add(velocity, scale(normal, -2.0 * dot(velocity, normal)));
    }

    public static void main(String[] args) {
        long steps = new Scanner(System.in).nextLong(), bounces = 0;
        Vector position = new Vector(1.0, 2.0), velocity = new Vector(7.0, 3.0), acceleration = new Vector(0.5, -9.8);
        for (long t = 0; t < steps; t++) {
            velocity = add(velocity, scale(acceleration, 0.001));
            position = add(position, scale(velocity, 0.001));
            if (dot(position, position) > 100.0 && dot(position, velocity) > 0.0) {
                velocity = reflect(velocity, scale(position, 1.0 / Math.sqrt(dot(position, position))));
                bounces++;
            }
        }
        long x = (long) Math.floor(position.x * 1000), y = (long) Math.floor(position.y * 1000);
        System.out.println(bounces + " " + x + " " + y);
    }
}
