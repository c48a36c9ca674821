"""Finds the shortest way between every two cities of a random network by Floyd and Warshall's method."""

FAR = 1000000000


class Network:
    def __init__(self, n: int) -> None:
        self.cities = n
        self.distance = [[0 if i == j else FAR for j in range(n)] for i in range(n)]
        self.next = [list(range(n)) for _ in range(n)]

    def add_road(self, i: int, j: int, length: int) -> None:
        if length < self.distance[i][j]:
            self.distance[i][j] = length

    def shorten(self) -> None:
        distance = self.distance
        for k in range(self.cities):
            for i in range(self.cities):
                for j in range(self.cities):
                    if distance[i][k] + distance[k][j] < distance[i][j]:
                        distance[i][j] = distance[i][k] + distance[k][j]
                        self.next[i][j] = self.next[i][k]

    def count_steps(self, i: int, j: int) -> int:
        return 0 if i == j else 1 + self.count_steps(self.next[i][j], j)


def main() -> None:
    n, seed = map(int, input().split())
    net = Network(n)
    for i in range(n):
        for _ in range(5):
            seed = seed * 48271 % 2147483647
            j = seed % n
            seed = seed * 48271 % 2147483647
            net.add_road(i, j, seed % 100 + 1)
    net.shorten()
    total = steps = 0
    for i in range(n):
        for j in range(n):
            if net.distance[i][j] < FAR:
                total += net.distance[i][j]
                steps += net.count_steps(i, j)
    print(total, steps)


main()
