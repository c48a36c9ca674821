"""Follows a ball that bounces in the wind, with operations on vectors."""

from math import floor, sqrt

Vector = tuple[float, float]


def add(a: Vector, b: Vector) -> Vector:
    return a[0] + b[0], a[1] + b[1]


def scale(a: Vector, k: float) -> Vector:
    return a[0] * k, a[1] * k


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1]


def reflect(velocity: Vector, normal: Vector) -> Vector:
    return add(velocity, scale(normal, -2.0 * dot(velocity, normal)))


def main() -> None:
    position, velocity, acceleration = (1.0, 2.0), (7.0, 3.0), (0.5, -9.8)
    bounces = 0
    for _ in range(int(input())):
        velocity = add(velocity, scale(acceleration, 0.001))
        position = add(position, scale(velocity, 0.001))
        if dot(position, position) > 100.0 and dot(position, velocity) > 0.0:
            velocity = reflect(velocity, scale(position, 1.0 / sqrt(dot(position, position))))
            bounces += 1
    print(bounces, floor(position[0] * 1000), floor(position[1] * 1000))


main()
