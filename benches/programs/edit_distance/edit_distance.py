"""Finds the edit distance and the longest common subsequence of random DNA strings, with tables."""


def distance(a: str, b: str) -> int:
    table = [list(range(len(b) + 1))] + [[i] * (len(b) + 1) for i in range(1, len(a) + 1)]
    for i in range(1, len(a) + 1):
        for j in range(1, len(b) + 1):
            cost = 0 if a[i - 1] == b[j - 1] else 1
            table[i][j] = min(table[i - 1][j - 1] + cost, table[i - 1][j] + 1, table[i][j - 1] + 1)
    return table[-1][-1]


def common_table(a: str, b: str) -> list[list[int]]:
    table = [[0] * (len(b) + 1) for _ in range(len(a) + 1)]
    for i in range(1, len(a) + 1):
        for j in range(1, len(b) + 1):
            if a[i - 1] == b[j - 1]:
                table[i][j] = table[i - 1][j - 1] + 1
            else:
                table[i][j] = max(table[i - 1][j], table[i][j - 1])
    return table


def common_subsequence(a: str, b: str) -> str:
    table = common_table(a, b)
    result, i, j = "", len(a), len(b)
    while i > 0 and j > 0:
        if a[i - 1] == b[j - 1]:
            result = a[i - 1] + result
            i -= 1
            j -= 1
        elif table[i - 1][j] >= table[i][j - 1]:
            i -= 1
        else:
            j -= 1
    return result


def main() -> None:
    n, rounds, seed = map(int, input().split())
    for _ in range(rounds):
        a = b = ""
        for _ in range(n):
            seed = seed * 48271 % 2147483647
            a += "ACGT"[seed % 4]
            seed = seed * 48271 % 2147483647
            b += "ACGT"[seed % 4]
        print(distance(a, b), common_subsequence(a, b))


main()
