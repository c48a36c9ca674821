"""Finds shortest paths in a random graph by Dijkstra's method, with a binary heap."""

MAX_EDGES = 100000
FAR = 1000000000000


class Graph:
    def __init__(self, nodes: int) -> None:
        self.nodes = nodes
        self.first_edge = [0] * (nodes + 1)
        self.next, self.target, self.weight = [0], [0], [0]

    def add_edge(self, a: int, b: int, length: int) -> None:
        self.target.append(b)
        self.weight.append(length)
        self.next.append(self.first_edge[a])
        self.first_edge[a] = len(self.next) - 1


class Heap:
    def __init__(self) -> None:
        self.key, self.node = [0] * (MAX_EDGES + 1), [0] * (MAX_EDGES + 1)
        self.count = 0

    def swap(self, i: int, j: int) -> None:
        self.key[i], self.key[j] = self.key[j], self.key[i]
        self.node[i], self.node[j] = self.node[j], self.node[i]

    def push(self, distance: int, node: int) -> None:
        i = self.count = self.count + 1
        self.key[i], self.node[i] = distance, node
        while i > 1 and self.key[i // 2] > self.key[i]:
            self.swap(i, i // 2)
            i //= 2

    def drop_least(self) -> None:
        self.swap(1, self.count)
        self.count -= 1
        i = 1
        while 2 * i <= self.count:
            child = 2 * i
            if child < self.count and self.key[child + 1] < self.key[child]:
                child += 1
            if self.key[i] <= self.key[child]:
                break
            self.swap(i, child)
            i = child


def shortest_paths(graph: Graph, source: int) -> list[int]:
    distance = [FAR] * (graph.nodes + 1)
    distance[source] = 0
    heap = Heap()
    heap.push(0, source)
    while heap.count > 0:
        d, node = heap.key[1], heap.node[1]
        heap.drop_least()
        if d > distance[node]:
            continue
        k = graph.first_edge[node]
        while k != 0:
            neighbour = graph.target[k]
            if d + graph.weight[k] < distance[neighbour]:
                distance[neighbour] = d + graph.weight[k]
                heap.push(distance[neighbour], neighbour)
            k = graph.next[k]
    return distance


def main() -> None:
    n, m, sources, seed = map(int, input().split())
    graph = Graph(n)
    for _ in range(m):
        seed = seed * 48271 % 2147483647
        a = seed % n + 1
        seed = seed * 48271 % 2147483647
        b = seed % n + 1
        seed = seed * 48271 % 2147483647
        graph.add_edge(a, b, seed % 1000 + 1)
    for source in range(1, sources + 1):
        reached = [distance for distance in shortest_paths(graph, source) if distance < FAR]
        print(len(reached), sum(reached))


main()
