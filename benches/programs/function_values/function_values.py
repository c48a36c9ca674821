"""Uses functions as values: integrates, and maps and folds an array."""

from collections.abc import Callable
from math import floor


def integral(f: Callable[[float], float], a: float, b: float, slices: int) -> float:
    width = (b - a) / slices
    total = 0.0
    for i in range(1, slices + 1):
        total += f(a + (i - 0.5) * width)
    return total * width


def transform(numbers: list[int], operation: Callable[[int], int]) -> list[int]:
    return [operation(number) for number in numbers]


def fold(numbers: list[int], operation: Callable[[int, int], int]) -> int:
    result = numbers[0]
    for number in numbers[1:]:
        result = operation(result, number)
    return result


def cube(x: float) -> float:
    return x * x * x


def scramble(n: int) -> int:
    return (n * 31 + 7) % 10007


def mirror(n: int) -> int:
    return 20000 - n


def main() -> None:
    n, rounds = map(int, input().split())
    numbers = list(range(1, n + 1))
    digest = 0
    area = 0.0
    for t in range(1, rounds + 1):
        numbers = transform(numbers, mirror if t % 3 == 0 else scramble)
        digest += fold(numbers, lambda a, b: a + b)
        digest += fold(numbers, lambda a, b: a if a > b else b)
        area += integral(cube, 0.0, 1.0 / t, n)
        area += integral(lambda x: 4.0 / (1.0 + x * x), 0.0, 1.0 / t, n)
    print(digest, floor(area * 1000000))


main()
