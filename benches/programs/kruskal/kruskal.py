"""Finds the lightest spanning forests of random graphs by Kruskal's method, with disjoint sets."""

# The two ends and the weight.
Edge = tuple[int, int, int]


class Sets:
    def __init__(self, n: int) -> None:
        self.parent, self.size, self.count = list(range(n)), [1] * n, n

    def root(self, x: int) -> int:
        while self.parent[x] != x:
            x = self.parent[x]
        return x

    def unite(self, x: int, y: int) -> None:
        x, y = self.root(x), self.root(y)
        if self.size[x] < self.size[y]:
            self.unite(y, x)
            return
        self.parent[y] = x
        self.size[x] += self.size[y]
        self.count -= 1


def sort(edges: list[Edge], left: int, right: int) -> None:
    if left >= right:
        return
    pivot, i, j = edges[(left + right) // 2][2], left, right
    while i <= j:
        while edges[i][2] < pivot:
            i += 1
        while edges[j][2] > pivot:
            j -= 1
        if i <= j:
            edges[i], edges[j] = edges[j], edges[i]
            i += 1
            j -= 1
    sort(edges, left, j)
    sort(edges, i, right)


def main() -> None:
    n, m, rounds, seed = map(int, input().split())
    for _ in range(rounds):
        edges = []
        for _ in range(m):
            seed = seed * 48271 % 2147483647
            a = seed % n
            seed = seed * 48271 % 2147483647
            b = seed % n
            seed = seed * 48271 % 2147483647
            edges.append((a, b, seed % 1000000))
        sort(edges, 0, m - 1)
        sets, total = Sets(n), 0
        for a, b, weight in edges:
            if sets.root(a) != sets.root(b):
                sets.unite(a, b)
                total += weight
        print(sets.count, total)


main()
