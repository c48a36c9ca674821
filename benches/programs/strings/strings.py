"""Makes a random text and reverses it, and counts its palindromes and one word."""

LETTERS = "aeklm "


def make_text(length: int, seed: int) -> str:
    text = ""
    for _ in range(length):
        seed = seed * 48271 % 2147483647
        text += LETTERS[seed % len(LETTERS)]
    return text


def reverse(text: str) -> str:
    result = ""
    for i in range(len(text) - 1, -1, -1):
        result += text[i]
    return result


def count_palindromes(text: str) -> int:
    count = 0
    for middle in range(len(text)):
        left, right = middle - 1, middle + 1
        while left >= 0 and right < len(text) and text[left] == text[right]:
            count += 1
            left -= 1
            right += 1
    return count


def count_word(text: str, word: str) -> int:
    count = 0
    for i in range(len(text) - len(word) + 1):
        j = 0
        while j < len(word) and text[i + j] == word[j]:
            j += 1
        if j == len(word):
            count += 1
    return count


def main() -> None:
    length, rounds = map(int, input().split())
    for t in range(1, rounds + 1):
        text = make_text(length, t)
        print(count_palindromes(text), count_word(reverse(text), "elma"))


main()
