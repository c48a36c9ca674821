//! Programs that would copy a whole value at each step if values were not shared. The bytes that they allocate must
//! grow in proportion to their input.

use super::Status;
use super::tests::with_interpreter;
use super::value::memory::ALLOCATED;

/// The bytes that the program allocates. `#` in its text stands for the size, and it must print that.
fn cost(functions: &str, body: &str, size: usize) -> usize {
    let text = format!("{functions} fonksiyon ana() {{ {body} }} başla ana().");
    let text = text.replace('#', &size.to_string()).replace('…', &vec!["1, -2"; size / 2].join(", "));
    let before = ALLOCATED.get();
    with_interpreter(&text, |run, host| {
        assert_eq!((run.resume(u32::MAX), host.screen()), (Status::Ended(0), size.to_string()), "{body}");
    });
    ALLOCATED.get() - before
}

#[track_caller]
fn assert_linear(functions: &str, body: &str) {
    let [small, large] = [2000, 20_000].map(|size| cost(functions, body, size));
    assert!(large <= 15 * small, "{small} bytes grow to {large}: {body}");
}

#[test]
fn a_declaration_costs_only_what_is_used() {
    let count = "k tamsayı olsun. k <- 0. 1 ile # arasındaki i için k <- k + bir(i). ekrana k yaz.";
    for function in [
        "d tamsayı[#] olsun. d[i] <- 1. d[i] ver.",
        "d gerçel[#][200] olsun. d[i][7] <- 1. taban(d[i][7]) ver.",
        "d yazı[#] olsun. d[i] <- d[i] + 'a'. boyu(d[i]) ver.",
        "d kayıt {tamsayı[#] sıra, tamsayı son} olsun. son@d <- 1. son@d ver.",
    ] {
        assert_linear(&format!("fonksiyon bir(tamsayı i -> tamsayı) {{ {function} }}"), count);
    }
}

#[test]
fn a_store_to_a_shared_array_copies_little() {
    let functions = "tür depo kayıt {tamsayı[#] raf} olsun.
        fonksiyon artır(tamsayı[] d, tamsayı i -> tamsayı[]) { d[i] <- d[i - 1] + 1. d ver. }";
    for body in [
        "d, eski tamsayı[#] olsun. d[1] <- 1.
            2 ile # arasındaki i için { eski <- d. d[i] <- 0. d[i] <- eski[i - 1] + 1. } ekrana d[#] yaz.",
        "m tamsayı[3][#] olsun. m[2][1] <- 1. 2 ile # arasındaki i için m[2] <- artır(m[2], i). ekrana m[2][#] yaz.",
        "d depo olsun. raf@d[1] <- 1. 2 ile # arasındaki i için raf@d <- artır(raf@d, i). ekrana raf@d[#] yaz.",
        "d tamsayı[#] olsun. l liste olsun. 1 ile # arasındaki i için d[i] <- 1. l <- [d].
            2 ile # arasındaki i için l <- artır(ilki(l), i) : l. d <- ilki(l). ekrana d[#] yaz.",
    ] {
        assert_linear(functions, body);
    }
}

#[test]
fn a_shared_text_grows_in_place() {
    for step in [
        "t[1] <- t[1] + t[2]",
        "t[1] <- t[2] + t[1]",
        "t[1] <- t[1] + (i // 10)",
        "t[1] <- 'a' : t[1]",
        "t[1] <- (i // 7) + (\"x\" + t[1]). t[1] <- gerisi(t[1])",
        "t[1] <- gerisi(\"(\" + t[1] + \")\")",
        "s <- t[1] + \"???\". s <- \"\". t[1] <- gerisi(t[1] + 'a' + 'b')",
        "s <- s + \"a\" + s[i]. t[1] <- t[1] + s[2 * i]",
        "l <- (ilki(l) + \"a\") : gerisi(l). t[1] <- ilki(l)",
    ] {
        let start = "t yazı[2] olsun. s yazı olsun. l liste olsun. t[2] <- s <- \"b\". l <- [\"\"].";
        assert_linear("", &format!("{start} 1 ile # arasındaki i için {{ {step}. }} ekrana boyu(t[1]) yaz."));
    }
}

#[test]
fn a_store_to_a_briefly_shared_text_copies_little() {
    assert_linear(
        "fonksiyon çevir(yazı s, tamsayı i -> yazı) { y yazı olsun. y <- s. y[1] <- s[i]. y[i] <- s[1]. y ver. }",
        "t yazı[1] olsun. 1 ile # arasındaki i için t[1] <- t[1] + (i // 10).
            1 ile # arasındaki i için t[1] <- çevir(t[1], i). ekrana boyu(t[1]) yaz.",
    );
}

#[test]
fn constants_are_built_once() {
    let count = "k tamsayı olsun. k <- 0. 1 ile # arasındaki i için k <- k + bir(). ekrana k yaz.";
    for function in [
        "sabit tamsayı[#] d = dizi tamsayı[#] (…) olsun. d[1] ver.",
        "d gerçel[#] olsun. d <- dizi gerçel[#] (…). d[2] <- 1. taban(d[2]) ver.",
        "sabit tamsayı a = 1 olsun. ilki([a, 2 * 3, \"üç\", […]]) ver.",
        "r kayıt {liste l} olsun. r <- kayıt {liste l = […]}. ilki(l@r) ver.",
    ] {
        assert_linear(&format!("fonksiyon bir(-> tamsayı) {{ {function} }}"), count);
    }
}
