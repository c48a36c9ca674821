"""Makes every permutation by backtracking, and counts the flips that bring 1 to the front of each."""


def flip(order: list[int], k: int) -> None:
    i, j = 0, k - 1
    while i < j:
        order[i], order[j] = order[j], order[i]
        i += 1
        j -= 1


def count_flips(original: list[int]) -> int:
    order, flips = original.copy(), 0
    while order[0] != 1:
        flip(order, order[0])
        flips += 1
    return flips


class Search:
    def __init__(self, n: int) -> None:
        self.order, self.used = [0] * n, [False] * (n + 1)
        self.longest = self.total = 0

    def extend(self, place: int, n: int) -> None:
        if place == n:
            flips = count_flips(self.order)
            self.total += flips
            if flips > self.longest:
                self.longest = flips
            return
        for x in range(1, n + 1):
            if not self.used[x]:
                self.used[x] = True
                self.order[place] = x
                self.extend(place + 1, n)
                self.used[x] = False


def main() -> None:
    n, rounds = map(int, input().split())
    for _ in range(rounds):
        search = Search(n)
        search.extend(0, n)
        print(search.longest, search.total)


main()
