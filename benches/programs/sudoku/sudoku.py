"""Solves sudokus by backtracking. A puzzle is a line of 81 characters, with full stops for the empty squares."""


def box(i: int, j: int) -> int:
    return i // 3 * 3 + j // 3


class Board:
    def __init__(self, puzzle: str) -> None:
        self.square = [[0] * 9 for _ in range(9)]
        self.in_row, self.in_column, self.in_box = ([[False] * 10 for _ in range(9)] for _ in range(3))
        self.solved, self.tries = False, 0
        for k, character in enumerate(puzzle):
            if character != ".":
                self.mark(k // 9, k % 9, int(character), True)

    def fits(self, i: int, j: int, digit: int) -> bool:
        return not (self.in_row[i][digit] or self.in_column[j][digit] or self.in_box[box(i, j)][digit])

    def mark(self, i: int, j: int, digit: int, present: bool) -> None:
        self.square[i][j] = digit if present else 0
        self.in_row[i][digit] = self.in_column[j][digit] = self.in_box[box(i, j)][digit] = present

    def solve(self, i: int, j: int) -> None:
        if i == 9:
            self.solved = True
        elif j == 9:
            self.solve(i + 1, 0)
        elif self.square[i][j] != 0:
            self.solve(i, j + 1)
        else:
            for digit in range(1, 10):
                if self.fits(i, j, digit):
                    self.tries += 1
                    self.mark(i, j, digit, True)
                    self.solve(i, j + 1)
                    if self.solved:
                        return
                    self.mark(i, j, digit, False)


def main() -> None:
    for _ in range(int(input())):
        board = Board(input())
        board.solve(0, 0)
        print("".join(str(digit) for row in board.square for digit in row), board.tries)


main()
