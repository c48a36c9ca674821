"""Prints the input of this benchmark, which is too big to keep."""

import random

LINES = 400_000

generator = random.Random(1)
print(LINES)
for _ in range(LINES):
    print(generator.randint(1, 999), generator.randint(1, 99_999) / 100)
