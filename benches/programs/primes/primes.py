"""Finds primes by trial division, and sums the greatest common divisor of each number and its reverse."""


def is_prime(n: int) -> bool:
    divisor = 2
    while divisor * divisor <= n:
        if n % divisor == 0:
            return False
        divisor += 1
    return True


def gcd(a: int, b: int) -> int:
    while b != 0:
        a, b = b, a % b
    return a


def reverse(n: int) -> int:
    result = 0
    while n > 0:
        result = result * 10 + n % 10
        n //= 10
    return result


def main() -> None:
    count = total = 0
    for n in range(2, int(input()) + 1):
        if is_prime(n):
            count += 1
        total += gcd(n, reverse(n))
    print(count, total)


main()
