"""Finds the number that starts the longest Collatz chain."""


def count_steps(n: int) -> int:
    steps = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        steps += 1
    return steps


def main() -> None:
    best, longest = 1, 0
    for n in range(1, int(input()) + 1):
        steps = count_steps(n)
        if steps > longest:
            best, longest = n, steps
    print(best, longest)


main()
