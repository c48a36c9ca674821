"""Sorts random numbers by insertion."""


def main() -> None:
    n, seed = map(int, input().split())
    numbers = []
    for _ in range(n):
        seed = seed * 48271 % 2147483647
        numbers.append(seed % 1000000)

    for i in range(1, n):
        held = numbers[i]
        j = i - 1
        while j >= 0 and numbers[j] > held:
            numbers[j + 1] = numbers[j]
            j -= 1
        numbers[j + 1] = held

    digest = 0
    for number in numbers:
        digest = (digest * 31 + number) % 1000000007
    print(numbers[0], numbers[-1], digest)


main()
