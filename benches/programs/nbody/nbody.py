"""Follows bodies that attract each other, step by step."""

from math import floor, sqrt

STEP = 0.001
SOFTENING = 0.01


class Body:
    def __init__(self, number: int) -> None:
        self.x = float(number * 7 % 11 - 5)
        self.y = float(number * 5 % 13 - 6)
        self.z = float(number * 3 % 7 - 3)
        self.vx = self.y / 10
        self.vy = self.x / -10
        self.vz = 0.0
        self.mass = float(1 + number % 4)


def accelerate(bodies: list[Body]) -> None:
    for i, a in enumerate(bodies):
        for b in bodies[i + 1 :]:
            dx, dy, dz = a.x - b.x, a.y - b.y, a.z - b.z
            square = dx * dx + dy * dy + dz * dz + SOFTENING
            pull = STEP / (square * sqrt(square))

            a.vx -= dx * b.mass * pull
            a.vy -= dy * b.mass * pull
            a.vz -= dz * b.mass * pull

            b.vx += dx * a.mass * pull
            b.vy += dy * a.mass * pull
            b.vz += dz * a.mass * pull


def advance(bodies: list[Body]) -> None:
    for b in bodies:
        b.x += STEP * b.vx
        b.y += STEP * b.vy
        b.z += STEP * b.vz


def distance(a: Body, b: Body) -> float:
    dx, dy, dz = a.x - b.x, a.y - b.y, a.z - b.z
    return sqrt(dx * dx + dy * dy + dz * dz + SOFTENING)


def kinetic_energy(b: Body) -> float:
    return 0.5 * b.mass * (b.vx * b.vx + b.vy * b.vy + b.vz * b.vz)


def energy(bodies: list[Body]) -> float:
    total = 0.0
    for i, a in enumerate(bodies):
        total += kinetic_energy(a)
        for b in bodies[i + 1 :]:
            total -= a.mass * b.mass / distance(a, b)
    return total


def farthest(bodies: list[Body]) -> int:
    return max(range(len(bodies)), key=lambda i: distance(bodies[0], bodies[i]))


def main() -> None:
    n, steps = map(int, input().split())
    bodies = [Body(i + 1) for i in range(n)]
    print(floor(energy(bodies) * 1000000))
    for _ in range(steps):
        accelerate(bodies)
        advance(bodies)
    print(floor(energy(bodies) * 1000000))
    print(farthest(bodies) + 1)


main()
