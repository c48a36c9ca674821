"""Builds, filters, maps and sums linked lists by recursion."""

import sys

Cells = tuple[int, "Cells"] | None


def between(start: int, end: int) -> Cells:
    if start > end:
        return None
    return start, between(start + 1, end)


def drop_multiples(cells: Cells, divisor: int) -> Cells:
    if cells is None:
        return None
    first, rest = cells
    if first % divisor == 0:
        return drop_multiples(rest, divisor)
    return first, drop_multiples(rest, divisor)


def squares(cells: Cells) -> Cells:
    if cells is None:
        return None
    first, rest = cells
    return first * first, squares(rest)


def reverse(cells: Cells, gathered: Cells) -> Cells:
    if cells is None:
        return gathered
    first, rest = cells
    return reverse(rest, (first, gathered))


def total(cells: Cells) -> int:
    if cells is None:
        return 0
    first, rest = cells
    return first + total(rest)


def main() -> None:
    n, rounds = map(int, input().split())
    sys.setrecursionlimit(n + 100)
    digest = 0
    for t in range(1, rounds + 1):
        numbers = between(t, t + n)
        backwards = reverse(squares(drop_multiples(numbers, t % 5 + 2)), None)
        assert backwards is not None
        digest = (digest + total(numbers) + total(backwards) + backwards[0]) % 1000000007
    print(digest)


main()
