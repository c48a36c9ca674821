//! Programs that are deep or long: within the stated limits they run, and beyond them they are refused.

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch};
use crate::trial;

/// A name, and a body in five parts of which the second and fourth are repeated. Each leaves 1 in `x`.
type Shape = (&'static str, [&'static str; 5]);

const NESTINGS: &[Shape] = &[
    ("parentheses", ["x <- ", "(", "1", ")", "."]),
    ("lists", ["x <- ", "[", "1", "]", " = [] doğruysa 2 değilse 1."]),
    ("calls", ["x <- ", "taban(", "1", ")", "."]),
    ("blocks", ["", "{", "x <- 1.", "}", ""]),
    ("function_types", ["tür t ", "fonksiyon(", "tamsayı", ")", " olsun. x <- 1."]),
    ("record_types", ["tür t ", "kayıt {", "tamsayı", " a}", " olsun. x <- 1."]),
    ("signs", ["x <- ", "- ", "1", "", "."]),
    ("negations", ["x <- (x = 0)", " değil", "", "", " doğruysa 1 değilse 2."]),
    ("choices", ["x <- ", "x = 5 doğruysa 2 değilse ", "1", "", "."]),
    ("conditionals", ["", "eğer x { 0 ise: {", "x <- 1.", "}}", ""]),
    ("loops", ["", "x = 0 oldukça ", "x <- 1.", "", ""]),
    ("counting_loops", ["", "1 ile 1 arasındaki i için {", "x <- 1.", "}", ""]),
    ("repeats", ["x <- 1", " ta ki x = 1 olana kadar", "", "", "."]),
    ("function_aggregates", ["x <- ", "fonksiyon () { ", "1", " ver. }()", "."]),
];

const CHAINS: &[Shape] = &[
    ("sum", ["x <- 1", " + x", "", "", "."]),
    ("sum_of_products", ["x <- 1", " + x * 2", "", "", "."]),
    ("conjunction", ["x <- x = 0", " ve doğru", "", "", " doğruysa 1 değilse 2."]),
    ("construction", ["x <- ilki(", "1 : ", "[]", "", ")."]),
    ("assignments", ["", "x <- ", "1", "", "."]),
];

const LIST: Shape = ("list", ["x <- ilki([1", ", 2", "", "", "])."]);

/// Each leaves `x` true.
const VOLCAN_NESTINGS: &[Shape] = &[
    ("volcan_calls", ["x = ", "Same(", "x", ")", ";"]),
    ("volcan_conditionals", ["", "eğer (x) ", "x = x;", "", ""]),
    ("volcan_alternatives", ["", "eğer (~x) { x = x; } değülse ", "x = x;", "", ""]),
    ("volcan_loops", ["", "turla (x) {", "x = ~x;", "}", "x = ~x;"]),
];

const VOLCAN_CHAINS: &[Shape] = &[
    ("volcan_implications", ["x = x", " -> x", "", "", ";"]),
    ("volcan_equivalences", ["x = x", " <-> x", "", "", ";"]),
    ("volcan_negations", ["x = ", "~", "x", "", ";"]),
];

const IRCE_NESTINGS: &[Shape] = &[
    ("irce_parentheses", ["x = ", "(", "1", ")", ";"]),
    ("irce_calls", ["x = ", "CALL Same(", "1", ")", ";"]),
    ("irce_branches", ["", "IF x == 0: ", "x = 1;", " ENDIF;", ""]),
    ("irce_loops", ["", "WHILE x == 0: ", "x = 1;", " ENDWHILE;", ""]),
];

const IRCE_CHAINS: &[Shape] = &[("irce_sums", ["x = 1", " + x", "", "", ";"])];

pub fn trials() -> Vec<Trial> {
    let nestings = NESTINGS.iter().map(|shape| (shape, 1_000, Some((6_000, "H190"))));
    let chains = CHAINS.iter().map(|shape| (shape, 100_000, Some((260_000, "H191"))));
    let test = |(&(name, parts), count, refusal): (&'static Shape, usize, Option<(usize, &'static str)>)| {
        trial(format!("limits::{name}"), move || {
            for backend in [Backend::Interpreted, Backend::Jit] {
                assert_eq!(program(parts, count).run(backend, "a.tpd", b""), Outcome::printing("1"));
            }
            if let Some((excess, code)) = refusal {
                program(parts, excess).tpdc(&["check", "a.tpd"]).assert_fails(1, code);
            }
        })
    };
    let volcan_nestings = VOLCAN_NESTINGS.iter().map(|shape| volcan_trial(shape, 1_000, 6_000, "H190"));
    let volcan_chains = VOLCAN_CHAINS.iter().map(|shape| volcan_trial(shape, 100_000, 260_000, "H191"));
    let tpd = nestings.chain(chains).chain([(&LIST, 100_000, None)]).map(test);
    let irce_nestings = IRCE_NESTINGS.iter().map(|shape| irce_trial(shape, 1_000, 6_000, "H190"));
    let irce_chains = IRCE_CHAINS.iter().map(|shape| irce_trial(shape, 100_000, 260_000, "H191"));
    tpd.chain(volcan_nestings)
        .chain(volcan_chains)
        .chain(irce_nestings)
        .chain(irce_chains)
        .chain(crate::trials![wide_calls])
        .collect()
}

/// Records as wide as they may be, passed five at a time and returned: directly, through a value and through a list.
fn wide_calls() {
    let each = |count, text: fn(usize) -> String| (0..count).map(text).collect::<Vec<_>>().join(", ");
    let program = |fields| {
        let fields = each(fields, |n| {
            format!("{} a{n}", ["tamsayı", "gerçel", "yazı", "doğruluk"].get(n.wrapping_sub(996)).unwrap_or(&"tamsayı"))
        });
        let (parameters, turned) = (each(5, |n| format!("t p{n}")), each(5, |n| format!("p{}", (n + 1) % 5)));
        let text = format!(
            "tür t kayıt {{{fields}}} olsun.
            fonksiyon çevir(tamsayı k, {parameters} -> t) {{
                eğer k {{ 0 ise: p0 ver. }}
                çevir(k - 1, {turned}) ver.
            }}
            fonksiyon işaretle(t r -> t) {{ a998 @ r <- a998 @ r + \"!\". r ver. }}
            fonksiyon ana() {{
                r, s t olsun.
                a996 @ s <- 7. a997 @ s <- 0.5. a998 @ s <- \"son\". a999 @ s <- doğru.
                r <- çevir(3, r, r, r, s, r).
                r <- ilki([işaretle])(r).
                ekrana a996 @ r, a997 @ r, a998 @ r, a999 @ r yaz.
            }}
            başla ana()."
        );
        Scratch::with("a.tpd", text)
    };
    for backend in [Backend::Interpreted, Backend::Compiled] {
        assert_eq!(program(1000).run(backend, "a.tpd", b""), Outcome::printing("70.5son!doğru"));
    }
    assert_eq!(program(1001).tpdc(&["check", "a.tpd"]).status, Some(1));
}

fn irce_trial(&(name, parts): &Shape, count: usize, excess: usize, code: &'static str) -> Trial {
    let program = move |count| {
        let start = "START FUNC Same(INT n): RETURN n; ENDFUNC; INT x IS 0;";
        Scratch::with("a.irce", format!("{start}\n{}\nCALL Print(x); END", body(parts, count)))
    };
    trial(format!("limits::{name}"), move || {
        for backend in [Backend::Interpreted, Backend::Jit] {
            assert_eq!(program(count).run(backend, "a.irce", b""), Outcome::printing("1\n"));
        }
        program(excess).tpdc(&["check", "a.irce"]).assert_fails(1, code);
    })
}

fn volcan_trial(&(name, parts): &Shape, count: usize, excess: usize, code: &'static str) -> Trial {
    let program = move |count| {
        let start = "tanum_başladu Same(p) { dondür p; } tanum_bittu tarattur x;";
        Scratch::with("a.volcan", format!("{start}\n{}\nbastur x;", body(parts, count)))
    };
    trial(format!("limits::{name}"), move || {
        for backend in [Backend::Interpreted, Backend::Jit] {
            assert_eq!(program(count).run(backend, "a.volcan", b"1"), Outcome::printing("doğridur\n"));
        }
        program(excess).tpdc(&["check", "a.volcan"]).assert_fails(1, code);
    })
}

fn body([start, opening, middle, closing, end]: [&str; 5], count: usize) -> String {
    [start, &opening.repeat(count), middle, &closing.repeat(count), end].concat()
}

fn program(parts: [&str; 5], count: usize) -> Scratch {
    let body = body(parts, count);
    Scratch::with(
        "a.tpd",
        format!("fonksiyon ana() {{ x tamsayı olsun. x <- 0.\n{body}\nekrana x yaz. }}\nbaşla ana()."),
    )
}
