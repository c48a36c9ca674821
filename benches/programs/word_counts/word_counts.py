"""Splits random lines into words and counts the words in a hash table."""

SLOTS = 50021
LETTERS = "aeiklmnrst"


def hash_of(word: str) -> int:
    h = 0
    for letter in word:
        h = (h * 1009 + (LETTERS.find(letter) + 1) * 7919) % SLOTS
    return h


class Table:
    def __init__(self) -> None:
        self.word, self.times, self.used = [""] * SLOTS, [0] * SLOTS, 0

    def slot(self, word: str) -> int:
        i = hash_of(word)
        while self.times[i] > 0 and self.word[i] != word:
            i = (i + 1) % SLOTS
        return i

    def count(self, word: str) -> None:
        i = self.slot(word)
        if self.times[i] == 0:
            self.word[i] = word
            self.used += 1
        self.times[i] += 1

    def count_line(self, line: str) -> None:
        word = ""
        for character in line:
            if character == " ":
                self.count(word)
                word = ""
            else:
                word += character


def main() -> None:
    n, seed = map(int, input().split())
    table = Table()
    for _ in range(n):
        line = ""
        for _ in range(12):
            seed = seed * 48271 % 2147483647
            for _ in range(seed % 3 + 2):
                seed = seed * 48271 % 2147483647
                line += LETTERS[seed % 10]
            line += " "
        table.count_line(line)
    commonest = table.times.index(max(table.times))
    print(table.used, table.word[commonest], table.times[commonest])


main()
