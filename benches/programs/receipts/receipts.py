"""Reads a quantity and a price from each line, and prints the line's amount and the quantity so far."""

import sys


def main() -> None:
    total_quantity = 0
    for i in range(1, int(sys.stdin.readline()) + 1):
        words = sys.stdin.readline().split()
        quantity, price = int(words[0]), float(words[1])
        total_quantity += quantity
        amount = round(quantity * price * 100) / 100
        print(i, amount, total_quantity)


main()
