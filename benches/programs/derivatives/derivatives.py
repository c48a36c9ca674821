"""Differentiates random expressions and evaluates them. A tree is a number, "x" or a (sign, left, right) tuple."""

PRIME = 1000003

Tree = int | str | tuple[str, "Tree", "Tree"]


def make(depth: int, seed: int) -> tuple[Tree, int]:
    drawn = seed * 48271 % 2147483647
    if depth == 0:
        return "x" if drawn % 2 == 0 else drawn % 5, drawn
    left, seed = make(depth - 1, drawn)
    right, seed = make(depth - 1, seed)
    return ("+" if drawn % 2 == 0 else "*", left, right), seed


def add(a: Tree, b: Tree) -> Tree:
    return b if a == 0 else a if b == 0 else ("+", a, b)


def multiply(a: Tree, b: Tree) -> Tree:
    return 0 if a == 0 or b == 0 else ("*", a, b)


def derivative(e: Tree) -> Tree:
    if not isinstance(e, tuple):
        return 1 if e == "x" else 0
    sign, left, right = e
    if sign == "+":
        return add(derivative(left), derivative(right))
    return add(multiply(derivative(left), right), multiply(left, derivative(right)))


def evaluate(e: Tree, x: int) -> int:
    if not isinstance(e, tuple):
        return e if isinstance(e, int) else x
    sign, left, right = e
    if sign == "+":
        return (evaluate(left, x) + evaluate(right, x)) % PRIME
    return evaluate(left, x) * evaluate(right, x) % PRIME


def main() -> None:
    depth, rounds, seed = map(int, input().split())
    for t in range(1, rounds + 1):
        e, seed = make(depth, seed)
        for end in " \n":
            e = derivative(e)
            print(evaluate(e, t), end=end)


main()
