"""Searches a grid with random walls breadth first."""

from collections import deque

WAYS = [(-1, 0), (1, 0), (0, -1), (0, 1)]


def is_open(grid: list[list[str]], i: int, j: int) -> bool:
    return 0 <= i < len(grid) and 0 <= j < len(grid[0]) and grid[i][j] != "#"


def distances(grid: list[list[str]], first_row: int, first_column: int) -> list[list[int]]:
    distance = [[-1] * len(row) for row in grid]
    distance[first_row][first_column] = 0
    queue = deque([(first_row, first_column)])
    while queue:
        i, j = queue.popleft()
        for down, right in WAYS:
            a, b = i + down, j + right
            if is_open(grid, a, b) and distance[a][b] == -1:
                distance[a][b] = distance[i][j] + 1
                queue.append((a, b))
    return distance


def main() -> None:
    n, searches, seed = map(int, input().split())
    grid = [["."] * n for _ in range(n)]
    for i in range(n):
        for j in range(n):
            seed = seed * 48271 % 2147483647
            if seed % 100 < 25 and i != j:
                grid[i][j] = "#"
    for t in range(searches):
        reached = [distance for row in distances(grid, t, t) for distance in row if distance >= 0]
        print(len(reached), max(reached))


main()
