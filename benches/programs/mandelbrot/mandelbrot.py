"""Counts the points of a grid that stay in the Mandelbrot set."""


def escape_time(a: float, b: float, limit: int) -> int:
    x = y = 0.0
    steps = 0
    while steps < limit and x * x + y * y <= 4.0:
        x, y = x * x - y * y + a, 2.0 * x * y + b
        steps += 1
    return steps


def main() -> None:
    side, limit = map(int, input().split())
    inside = total = 0
    for row in range(1, side + 1):
        for column in range(1, side + 1):
            steps = escape_time(3.0 * column / side - 2.0, 3.0 * row / side - 1.5, limit)
            total += steps
            if steps == limit:
                inside += 1
    print(inside, total)


main()
