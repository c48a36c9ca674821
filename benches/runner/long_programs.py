"""Generates long TPD programs of everyday code. Everything depends on the input, so nothing folds away."""

from collections.abc import Callable, Iterator
from itertools import count, islice
from random import Random
from string import Template

INPUT = "12 345\n"

# Each paragraph reads `n`, and updates `toplam`, `sayılar`, `metin` or `yığın`. `$id` makes its names unique, and `$a`
# and `$b` are random numbers.
PARAGRAPHS = [
    """\
    ara_$id tamsayı olsun.
    ara_$id <- toplam * $a + n.
    toplam <- (ara_$id + $b) // 10007.
""",
    """\
    1 ile n arasındaki i için {
        sayılar[i] <- (sayılar[i] * $a + toplam + i) // 1009.
        toplam <- (toplam + sayılar[i]) // 10007.
    }
""",
    """\
    eğer toplam // $a {
        0 ise: toplam <- toplam + $b.
        < 4 ise: sayılar[toplam // n + 1] <- $b.
        hiçbiri değilse: toplam <- karıştır(toplam, $b).
    }
""",
    """\
    kalan_$id tamsayı olsun.
    kalan_$id <- toplam + $b.
    kalan_$id > 0 oldukça {
        toplam <- toplam + kalan_$id // 10.
        kalan_$id <- taban(kalan_$id / 10).
    }
""",
    """\
    metin <- metin + "no " + toplam // $a.
    eğer boyu(metin) > $b veya metin[toplam // boyu(metin) + 1] = '7' {
        doğruysa: {
            ekrana metin, "\\n" yaz.
            metin <- "".
        }
    }
""",
    """\
    yığın <- toplam + $a : yığın.
    eğer ilki(yığın) // 3 {
        0 ise: yığın <- gerisi(yığın).
        hiçbiri değilse: toplam <- karıştır(ilki(yığın), $b).
    }
""",
    """\
    oran_$id gerçel olsun.
    oran_$id <- karekök(toplam + $a.5) / n.
    toplam <- yuvarla(oran_$id * $b).
""",
    """\
    {
        kopya tamsayı[n] olsun.
        kopya <- sayılar.
        kopya[toplam // n + 1] <- toplam + $a.
        toplam <- en_büyüğü(kopya) + sayılar[$b // n + 1].
    }
""",
]

HELPERS = """\
fonksiyon karıştır(tamsayı a, tamsayı b -> tamsayı) {
    (a * 31 + b) // 10007 değerini ver.
}
fonksiyon en_büyüğü(tamsayı[] sayılar -> tamsayı) {
    sonuç tamsayı olsun.
    sonuç <- sayılar[1].
    2 ile boyu(sayılar) arasındaki i için
        eğer sayılar[i] {
            > sonuç ise: sonuç <- sayılar[i].
        }
    sonuç değerini ver.
}
"""

LOCALS = """\
    sayılar tamsayı[n] olsun.
    metin yazı olsun.
    yığın liste olsun.
    1 ile n arasındaki i için
        sayılar[i] <- toplam + i.
"""

MAIN_START = """\
fonksiyon ana() {
    n, toplam tamsayı olsun.
    klavyeden n, toplam oku.
"""

MAIN_END = """\
    ekrana toplam, "\\n" yaz.
}
başla ana().
"""

SUMMARY = "    toplam <- toplam + sayılar[n] + boyu(metin) + (yığın = [] doğruysa 0 değilse ilki(yığın)).\n"

PARAGRAPHS_IN_A_FUNCTION = 5


def paragraphs() -> Iterator[str]:
    random = Random(1)
    for number in count():
        template = Template(random.choice(PARAGRAPHS))
        yield template.substitute(id=number, a=random.randint(5, 99), b=random.randint(20, 999))


def many_functions(lines: int) -> str:
    functions: list[str] = []
    calls: list[str] = []
    source = paragraphs()
    lines -= (HELPERS + MAIN_START + MAIN_END).count("\n")
    while lines > 0:
        name = f"adım_{len(functions)}"
        body = LOCALS + "".join(islice(source, PARAGRAPHS_IN_A_FUNCTION)) + SUMMARY + "    toplam değerini ver.\n"
        functions.append(f"fonksiyon {name}(tamsayı n, tamsayı toplam -> tamsayı) {{\n{body}}}\n")
        calls.append(f"    toplam <- {name}(n, toplam).\n")
        lines -= functions[-1].count("\n") + 1
    return "".join([HELPERS, *functions, MAIN_START, *calls, MAIN_END])


def one_function(lines: int) -> str:
    body: list[str] = []
    source = paragraphs()
    lines -= (HELPERS + MAIN_START + LOCALS + SUMMARY + MAIN_END).count("\n")
    while lines > 0:
        body.append(next(source))
        lines -= body[-1].count("\n")
    return "".join([HELPERS, MAIN_START, LOCALS, *body, SUMMARY, MAIN_END])


SHAPES: dict[str, Callable[[int], str]] = {"many functions": many_functions, "one function": one_function}
