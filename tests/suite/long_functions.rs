//! Functions long enough to be cut into pieces, in every shape. The compiled forms must do as the interpreter does.

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        many_live_variables,
        long_loop_with_escapes,
        many_cases,
        long_expressions,
        deep_nesting,
        many_constants,
        recursion_keeps_each_call_apart,
        an_error_lists_only_the_calls_of_the_source,
        runaway_recursion_is_noticed,
    ]
}

fn each(count: usize, text: impl Fn(usize) -> String) -> String {
    (1..=count).map(|number| text(number) + "\n").collect()
}

/// A program in which `t` starts as 3, which the compiler does not know, and is printed at the end.
fn program(declarations: &str, body: &str) -> String {
    format!(
        "{declarations}fonksiyon ana() {{\nt tamsayı olsun. klavyeden t oku.\n{body}ekrana t yaz.\n}}\nbaşla ana().\n"
    )
}

fn with_many_pieces(program: &str) -> Scratch {
    let scratch = Scratch::with("long.tpd", program);
    let listing = scratch.tpdc(&["long.tpd", "-O0", "--emit", "ir", "-o", "long.ir"]);
    assert_eq!(listing.status, Some(0), "{}", listing.err);
    assert!(scratch.read("long.ir").matches(".piece.").count() > 4, "nothing was cut");
    scratch
}

fn agreed_outcome(program: &str) -> Outcome {
    let scratch = with_many_pieces(program);
    let expected = scratch.run(Backend::Interpreted, "long.tpd", b"3");
    for backend in [Backend::Compiled, Backend::UnoptimisedJit] {
        assert_eq!(scratch.run(backend, "long.tpd", b"3"), expected, "{}", backend.name());
    }
    expected
}

fn assert_prints(program: &str, number: usize) {
    assert_eq!(agreed_outcome(program), Outcome::printing(&number.to_string()));
}

/// Adds 1,600 to `t`.
fn padding() -> String {
    "t <- t + 1.\n".repeat(1600)
}

fn many_live_variables() {
    let set = each(150, |n| {
        format!(
            "a{n} tamsayı[t] olsun. s{n} yazı olsun. l{n} liste olsun. r{n} gerçel olsun.
            a{n}[2] <- {n}. s{n} <- \"x\" + t. l{n} <- t : l{n}. r{n} <- 1.5."
        )
    });
    let used = each(150, |n| format!("t <- t + a{n}[2] + boyu(s{n}) + ilki(l{n}) + taban(r{n})."));
    assert_prints(&program("", &(set + &used)), 3 + 150 * 151 / 2 + 150 * 6);
}

fn long_loop_with_escapes() {
    let half = "t <- t + 1.\n".repeat(800);
    let body = format!(
        "s yazı olsun.
        1 ile 9 arasındaki i için {{
            s <- s + i. {half}
            eğer i {{ 2 ise: devam et. 4 ise: bırak. }}
            1 ile boyu(s) arasındaki j için t <- t + j.
            {half}
        }}\n"
    );
    assert_prints(&program("", &body), 3 + 6 * 800 + 1 + 6);
}

fn many_cases() {
    let cases = each(900, |n| format!("{n} ise: t <- t + {n}."));
    assert_prints(&program("", &format!("0 ile 10 arasındaki i için eğer i * 100 {{\n{cases}}}\n")), 3 + 4500);
}

fn long_expressions() {
    let (elements, sum) = (each(1500, |n| format!("t + {n},")), "t + ".repeat(1500));
    let body = format!(
        "l liste olsun. l <- [{elements} 0]. a tamsayı[1501] olsun. a <- dizi tamsayı[] ({elements} 0).
        t <- {sum} ilki(gerisi(l)) + a[1500].\n"
    );
    assert_prints(&program("", &body), 4500 + 5 + 1503);
}

fn deep_nesting() {
    let loops = each(500, |n| format!("first ile 3 arasındaki i{n} için {{ t <- t + i{n}."));
    assert_prints(&program("", &format!("first tamsayı olsun. first <- t.\n{loops}{}\n", "}".repeat(500))), 1503);
}

fn many_constants() {
    let constants = each(3500, |n| format!("sabit tamsayı c{n} = {n} olsun."));
    assert_prints(&program(&constants, "t <- t + c1 + c3500.\n"), 3504);
}

fn recursion_keeps_each_call_apart() {
    let function = format!(
        "fonksiyon f(tamsayı n, yazı s -> yazı) {{
            eğer n {{ 0 ise: s değerini ver. }}
            t tamsayı olsun. t <- n. inner yazı olsun. inner <- f(n - 1, s + n).
            {} inner + \" \" + s + t değerini ver.
        }}\n",
        padding()
    );
    let outcome = agreed_outcome(&program(&function, "ekrana f(t, \"s\"), \" \" yaz.\n"));
    assert_eq!(outcome, Outcome::printing("s321 s321601 s31602 s1603 3"));
}

fn an_error_lists_only_the_calls_of_the_source() {
    let functions = format!(
        "fonksiyon share(tamsayı t -> tamsayı) {{ 7 // (t - 1603) değerini ver. }}
        fonksiyon long(tamsayı t -> tamsayı) {{ {} share(t) değerini ver. }}\n",
        padding()
    );
    agreed_outcome(&program(&functions, "t <- long(t).\n")).assert_fails(3, "long");
}

fn runaway_recursion_is_noticed() {
    let function = format!("fonksiyon f(tamsayı t -> tamsayı) {{ t <- f(t). {} t değerini ver. }}\n", padding());
    let scratch = with_many_pieces(&program(&function, "t <- f(t).\n"));
    scratch.run(Backend::Compiled, "long.tpd", b"3").assert_fails(3, "long.tpd:1:42");
}
