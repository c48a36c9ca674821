// Follows bodies that attract each other, step by step.
import java.util.Scanner;

public class Main {
    static final double STEP = 0.001;
    static final double SOFTENING = 0.01;

    static class Body {
        double x, y, z, vx, vy, vz, mass;

        Body(long number) {
            x = number * 7 % 11 - 5;
            y = number * 5 % 13 - 6;
            z = number * 3 % 7 - 3;
            vx = y / 10;
            vy = x / -10;
            mass = 1 + number % 4;
        }
    }

    static void accelerate(Body[] bodies) {
        for (int i = 0; i < bodies.length; i++) {
            for (int j = i + 1; j < bodies.length; j++) {
                Body a = bodies[i], b = bodies[j];
                double dx = a.x - b.x, dy = a.y - b.y, dz = a.z - b.z;
                double square = dx * dx + dy * dy + dz * dz + SOFTENING;
                double pull = STEP / (square * Math.sqrt(square));

                a.vx -= dx * b.mass * pull;
                a.vy -= dy * b.mass * pull;
                a.vz -= dz * b.mass * pull;

                b.vx += dx * a.mass * pull;
                b.vy += dy * a.mass * pull;
                b.vz += dz * a.mass * pull;
            }
        }
    }

    static void advance(Body[] bodies) {
        for (Body b : bodies) {
            b.x += STEP * b.vx;
            b.y += STEP * b.vy;
            b.z += STEP * b.vz;
        }
    }

    static double distance(Body a, Body b) {
        double dx = a.x - b.x, dy = a.y - b.y, dz = a.z - b.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz + SOFTENING);
    }

    static double kineticEnergy(Body b) {
        return 0.5 * b.mass * (b.vx * b.vx + b.vy * b.vy + b.vz * b.vz);
    }

    static double energy(Body[] bodies) {
        double total = 0.0;
        for (int i = 0; i < bodies.length; i++) {
            total += kineticEnergy(bodies[i]);
            for (int j = i + 1; j < bodies.length; j++)
                total -= bodies[i].mass * bodies[j].mass / distance(bodies[i], bodies[j]);
        }
        return total;
    }

    static int farthest(Body[] bodies) {
        int index = 0;
        for (int i = 1; i < bodies.length; i++)
            if (distance(bodies[0], bodies[i]) > distance(bodies[0], bodies[index])) index = i;
        return index;
    }

    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        int n = in.nextInt(), steps = in.nextInt();
        Body[] bodies = new Body[n];
        for (int i = 0; i < n; i++) bodies[i] = new Body(i + 1);

        System.out.println((long) Math.floor(energy(bodies) * 1000000));
        for (int t = 0; t < steps; t++) {
            accelerate(bodies);
            advance(bodies);
        }
        System.out.println((long) Math.floor(energy(bodies) * 1000000));
        System.out.println(farthest(bodies) + 1);
    }
}
