"""Counts the ways to place n queens so that none attacks another."""


def is_safe(queens: list[int], row: int, column: int) -> bool:
    for i in range(row):
        gap = queens[i] - column
        if gap == 0 or gap == row - i or gap == i - row:
            return False
    return True


def place(queens: list[int], row: int) -> int:
    if row >= len(queens):
        return 1
    solutions = 0
    for column in range(len(queens)):
        if is_safe(queens, row, column):
            queens[row] = column
            solutions += place(queens, row + 1)
    return solutions


def main() -> None:
    boards = int(input())
    for n in input().split()[:boards]:
        print(place([0] * int(n), 0))


main()
