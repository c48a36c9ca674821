"""Counts the primes up to several limits with the sieve of Eratosthenes."""


def count_primes(limit: int) -> int:
    prime = [True] * (limit + 1)
    count = 0
    for i in range(2, limit + 1):
        if prime[i]:
            count += 1
            for multiple in range(i * i, limit + 1, i):
                prime[multiple] = False
    return count


def main() -> None:
    step, rounds = map(int, input().split())
    for i in range(1, rounds + 1):
        print(count_primes(i * step))


main()
