"""Computes step by step how heat spreads in a plate whose top edge is kept hot."""

from math import floor

SIDE = 100


def flow(t: list[list[float]], i: int, j: int) -> float:
    return t[i - 1][j] + t[i + 1][j] + t[i][j - 1] + t[i][j + 1] - 4 * t[i][j]


class Plate:
    def __init__(self, seed: int) -> None:
        self.temperature = [[100.0 if i == 0 else 20.0] * SIDE for i in range(SIDE)]
        self.conductivity = [[0.0] * SIDE for _ in range(SIDE)]
        self.change = 0.0
        for i in range(SIDE):
            for j in range(SIDE):
                seed = seed * 48271 % 2147483647
                self.conductivity[i][j] = 0.05 + seed % 100 / 1000

    def advance(self) -> None:
        old = [row.copy() for row in self.temperature]
        self.change = 0.0
        for i in range(1, SIDE - 1):
            for j in range(1, SIDE - 1):
                difference = self.conductivity[i][j] * flow(old, i, j)
                self.temperature[i][j] = old[i][j] + difference
                self.change += abs(difference)


def mean(row: list[float]) -> float:
    # From Python 3.12 on, `sum` rounds differently from this loop.
    total = 0.0
    for value in row:
        total += value
    return total / len(row)


def main() -> None:
    steps, seed = map(int, input().split())
    plate = Plate(seed)
    for _ in range(steps):
        plate.advance()
    print(*(floor(mean(row) * 1000) for row in plate.temperature[:10]), floor(plate.change * 1000))


main()
