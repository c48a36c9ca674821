"""Solves the knapsack problem with a table."""


def best_gain(weight: list[int], price: list[int], capacity: int) -> int:
    n = len(weight)
    table = [[0] * (capacity + 1) for _ in range(n + 1)]
    for i in range(n):
        for k in range(capacity + 1):
            if weight[i] > k:
                table[i + 1][k] = table[i][k]
            else:
                table[i + 1][k] = max(table[i][k], table[i][k - weight[i]] + price[i])
    return table[n][capacity]


def main() -> None:
    n, capacity, rounds, seed = map(int, input().split())
    weight, price = [0] * n, [0] * n
    for _ in range(rounds):
        for i in range(n):
            seed = seed * 48271 % 2147483647
            weight[i] = seed % 97 + 1
            price[i] = seed % 1000 + 1
        print(best_gain(weight, price, capacity))


main()
