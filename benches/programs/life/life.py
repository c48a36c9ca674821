"""Plays Conway's game of life on a board whose edges are joined."""

SIDE = 64


def count_neighbours(alive: list[list[bool]], i: int, j: int) -> int:
    count = 0
    for a in (-1, 0, 1):
        for b in (-1, 0, 1):
            if (a != 0 or b != 0) and alive[(i + a) % SIDE][(j + b) % SIDE]:
                count += 1
    return count


class World:
    def __init__(self, seed: int) -> None:
        self.alive = [[False] * SIDE for _ in range(SIDE)]
        self.age = [[0] * SIDE for _ in range(SIDE)]
        self.births = 0
        for i in range(SIDE):
            for j in range(SIDE):
                seed = seed * 48271 % 2147483647
                self.alive[i][j] = seed % 3 == 0

    def advance(self) -> None:
        before = [row.copy() for row in self.alive]
        for i in range(SIDE):
            for j in range(SIDE):
                neighbours = count_neighbours(before, i, j)
                if before[i][j]:
                    if neighbours in (2, 3):
                        self.age[i][j] += 1
                    else:
                        self.alive[i][j] = False
                        self.age[i][j] = 0
                elif neighbours == 3:
                    self.alive[i][j] = True
                    self.births += 1


def main() -> None:
    generations, seed = map(int, input().split())
    world = World(seed)
    for _ in range(generations):
        world.advance()
    ages = [world.age[i][j] for i in range(SIDE) for j in range(SIDE) if world.alive[i][j]]
    print(len(ages), sum(ages), world.births)


main()
