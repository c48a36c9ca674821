"""Multiplies one matrix by another again and again."""


def multiply(a: list[list[int]], b: list[list[int]]) -> list[list[int]]:
    n = len(a)
    c = [[0] * n for _ in range(n)]
    for i in range(n):
        for j in range(n):
            total = 0
            for k in range(n):
                total += a[i][k] * b[k][j]
            c[i][j] = total % 10007
    return c


def main() -> None:
    n, rounds = map(int, input().split())
    a = [[(i + 2 * j) % 100 for j in range(1, n + 1)] for i in range(1, n + 1)]
    b = [[(i * j + 1) % 100 for j in range(1, n + 1)] for i in range(1, n + 1)]
    for _ in range(rounds):
        a = multiply(a, b)
    print(sum(a[i][i] for i in range(n)))


main()
