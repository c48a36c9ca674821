"""Sorts random numbers by merging."""


def merge(left: list[int], right: list[int]) -> list[int]:
    result = []
    i = j = 0
    for _ in range(len(left) + len(right)):
        if j >= len(right) or (i < len(left) and left[i] <= right[j]):
            result.append(left[i])
            i += 1
        else:
            result.append(right[j])
            j += 1
    return result


def sort(numbers: list[int]) -> list[int]:
    if len(numbers) <= 1:
        return numbers
    middle = len(numbers) // 2
    return merge(sort(numbers[:middle]), sort(numbers[middle:]))


def main() -> None:
    n, seed = map(int, input().split())
    numbers = []
    for _ in range(n):
        seed = seed * 48271 % 2147483647
        numbers.append(seed % 1000000)
    numbers = sort(numbers)
    digest = 0
    for number in numbers:
        digest = (digest * 31 + number) % 1000000007
    print(numbers[0], numbers[-1], digest)


main()
