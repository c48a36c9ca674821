"""A binary search tree of (root, left, right) tuples. Inserting rebuilds the path to the new leaf."""

Tree = tuple[int, "Tree", "Tree"] | None


def insert(tree: Tree, x: int) -> Tree:
    if tree is None:
        return x, None, None
    root, left, right = tree
    if x < root:
        return root, insert(left, x), right
    if x > root:
        return root, left, insert(right, x)
    return tree


def contains(tree: Tree, x: int) -> bool:
    if tree is None:
        return False
    root, left, right = tree
    if x < root:
        return contains(left, x)
    if x > root:
        return contains(right, x)
    return True


def height(tree: Tree) -> int:
    if tree is None:
        return 0
    return 1 + max(height(tree[1]), height(tree[2]))


def main() -> None:
    n, rounds, seed = map(int, input().split())
    for _ in range(rounds):
        tree: Tree = None
        for _ in range(n):
            seed = seed * 48271 % 2147483647
            tree = insert(tree, seed % (4 * n))
        found = 0
        for _ in range(n):
            seed = seed * 48271 % 2147483647
            if contains(tree, seed % (4 * n)):
                found += 1
        print(height(tree), found)


main()
