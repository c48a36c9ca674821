"""Computes Catalan and Fibonacci numbers with big numbers. Each place holds four digits, and the units come first."""

BASE = 10000


def append_carry(places: list[int], carry: int) -> None:
    while carry > 0:
        places.append(carry % BASE)
        carry //= BASE


def add(a: list[int], b: list[int]) -> list[int]:
    result, carry = [], 0
    for i in range(max(len(a), len(b))):
        if i < len(a):
            carry += a[i]
        if i < len(b):
            carry += b[i]
        result.append(carry % BASE)
        carry //= BASE
    append_carry(result, carry)
    return result


def multiply(places: list[int], factor: int) -> None:
    carry = 0
    for i, place in enumerate(places):
        carry += place * factor
        places[i] = carry % BASE
        carry //= BASE
    append_carry(places, carry)


def divide(places: list[int], divisor: int) -> None:
    rest = 0
    for i in reversed(range(len(places))):
        rest = rest * BASE + places[i]
        places[i] = rest // divisor
        rest %= divisor
    while len(places) > 1 and places[-1] == 0:
        places.pop()


def text(places: list[int]) -> str:
    return str(places[-1]) + "".join(f"{place:04}" for place in reversed(places[:-1]))


def catalan(n: int) -> list[int]:
    c = [1]
    for i in range(1, n + 1):
        multiply(c, 4 * i - 2)
        divide(c, i + 1)
    return c


def fibonacci(n: int) -> list[int]:
    a, b = [0], [1]
    for _ in range(n):
        a, b = b, add(a, b)
    return a


def main() -> None:
    n, m = map(int, input().split())
    print(text(catalan(n)))
    print(text(fibonacci(m)))


main()
