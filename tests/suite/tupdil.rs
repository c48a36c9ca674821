//! TÜPDİL's operator tables, and which error it reports at which line. Its other rules are in `programs/tupdil/`.

use libtest_mimic::Trial;

use crate::explanations::codes;
use crate::scratch::{Backend, Outcome, Scratch};

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials![
        compile_errors_come_at_their_lines,
        the_first_and_last_lines_are_fixed,
        misfitting_constants_do_not_compile,
        misfitting_variables_fail_at_run_time,
        every_cell_keeps_the_limits,
        a_chain_has_a_limit,
    ];
    trials.extend(crate::trials_on_every_backend![
        every_cell_gives_its_result,
        run_time_errors_follow_the_output,
        a_compile_error_is_the_only_output,
        line_ends_and_no_break_spaces_are_tolerated,
        a_loop_may_span_many_lines,
        a_long_chain_may_have_many_variables,
    ]);
    trials
}

const NAME: &str = "input.tup";
const OPERATORS: [&str; 4] = ["artı", "eksi", "çarp", "bölü"];

/// Two operands, and what each operator makes of them. An empty result says that their types do not fit.
const TABLES: &[(&str, &str, [&str; 4])] = &[
    ("6", "4", ["10", "2", "24,0", "1,5"]),
    ("6", "0,5", ["", "", "", ""]),
    ("3", "!4!", ["7", "-1", "444", "0,75"]),
    ("1,5", "4", ["", "", "", ""]),
    ("1,5", "0,4", ["1,9", "1,1", "0,6", "3,75"]),
    ("1,5", "!0,5!", ["2,0", "1,0", "0,75", "3,0"]),
    ("!12!", "3", ["15", "9", "121212", "4,0"]),
    ("!2,5!", "0,2", ["2,7", "2,3", "0,5", "12,5"]),
    ("!121!", "!1!", ["1211", "2", "", ""]),
];

/// The expressions that fail with each code, although their types fit.
#[rustfmt::skip]
const FAILURES: &[(&str, &[&str])] = &[
    ("H621", &["1 artı !1000!"]),
    ("H622", &[
        "10.000 artı 1", "10.000 artı !1!", "!10.000! artı 1", "10.000,0 artı 0,001", "10.000,0 artı !0,1!", "!10.000,0! artı 0,1",
        "-10.000 eksi 1", "-10.000 eksi !1!", "!10.000! eksi -1", "-10.000,0 eksi 0,001", "-10.000,0 eksi !0,1!", "!10.000,0! eksi -0,1",
        "101 çarp 100", "100,1 çarp 100,0", "100,1 çarp !100,0!", "!100,1! çarp 100,0",
        "11,0 bölü 0,001", "11,0 bölü !0,001!", "!11,0! bölü 0,001", "1 bölü !20.000!", "!20.000! bölü 4",
    ]),
    ("H623", &[
        "1,0 artı !0,0001!", "!0,0001! artı 1,0", "1,0 eksi !0,0001!", "!0,0001! eksi 1,0",
        "0,01 çarp 0,01", "0,01 çarp !0,01!", "!0,01! çarp 0,01",
        "1 bölü 16", "1 bölü !3!", "!1! bölü 3", "1,0 bölü 3,0", "1,0 bölü !3,0!", "!1,0! bölü 3,0",
    ]),
    ("H624", &["!abc! çarp 17", "17 çarp !abc!", "!ab! çarp 25 artı !c!"]),
    ("H626", &[
        "1 artı !a!", "!1,0! artı 1", "1,0 artı !1!", "!a! artı 1,0", "1 eksi !!", "! 1! eksi 1", "1,0 eksi !a!", "!1.5! eksi 1,0",
        "1,0 çarp !a!", "!2! çarp 1,0", "3 bölü !1,5!", "!a! bölü 1", "1,0 bölü !a!", "!a! bölü 1,0",
    ]),
    ("H627", &["1 bölü 0", "0,0 bölü 0,0", "1 bölü !0!", "!1,0! bölü 0,0"]),
];

/// The lines between the first and the last, the line of the error, and its code.
const COMPILE_ERRORS: &[(&str, usize, &str)] = &[
    ("", 2, "H603"),
    ("1 yazdır.\n \t", 3, "H603"),
    (" 1 yazdır.", 2, "H604"),
    ("1 yazdır. ", 2, "H604"),
    ("1  yazdır.", 2, "H604"),
    ("1\tyazdır.", 2, "H604"),
    ("1 yazdır .", 2, "H604"),
    ("!a!yazdır.", 2, "H604"),
    ("3 . satıra zıpla.", 2, "H604"),
    ("3 satıra zıpla.", 2, "H120"),
    ("3. satira zıpla.", 2, "H125"),
    ("1 yazdır..", 2, "H120"),
    ("1 yazdır. 2 yazdır.", 2, "H120"),
    ("1 artı yazdır.", 2, "H120"),
    ("1 + 2 yazdır.", 2, "H120"),
    ("parantez-aç 1 parantez-kapa yazdır.", 2, "H120"),
    ("a bir sayı olsun.", 2, "H120"),
    ("a BIR metin olsun.", 2, "H125"),
    ("ÇARP bir metin olsun.", 2, "H126"),
    ("zıpla değeri 1 olsun.", 2, "H126"),
    ("x bir metin olsun.", 2, "H605"),
    ("a1 bir metin olsun.", 2, "H605"),
    ("aaaaabbbbbcccccddddde bir metin olsun.", 2, "H606"),
    ("!W! yazdır.", 2, "H607"),
    ("!-1! yazdır.", 2, "H607"),
    ("!a\tb! yazdır.", 2, "H607"),
    ("!a yazdır.", 2, "H105"),
    ("!123456789012345678901234567890123456789012345678901! yazdır.", 2, "H624"),
    ("1.00 yazdır.", 2, "H620"),
    ("0.100 yazdır.", 2, "H620"),
    ("1, yazdır.", 2, "H620"),
    (",5 yazdır.", 2, "H620"),
    ("--1 yazdır.", 2, "H620"),
    ("1000,5 yazdır.", 2, "H621"),
    ("10.001 yazdır.", 2, "H622"),
    ("-10.000,001 yazdır.", 2, "H622"),
    ("99999999999999999999999 yazdır.", 2, "H622"),
    ("1,5000 yazdır.", 2, "H623"),
    ("2 çarp 3 artı 1 yazdır.", 2, "H625"),
    ("1 bölü 0 artı 1 yazdır.", 2, "H625"),
    ("a bir metin olsun.\n1 artı 1,0 artı a yazdır.", 3, "H625"),
    ("0. satıra zıpla.", 2, "H628"),
    ("2 artı 2. satıra zıpla.", 2, "H628"),
    ("2,5. satıra zıpla.", 2, "H628"),
    ("!üç!. satıra zıpla.", 2, "H626"),
    ("1 yazdır.\na. satıra zıpla.\nb yazdır.", 3, "H608"),
    ("toplam bir metin olsun.\ntopalm değeri !! olsun.", 3, "H202"),
    ("a yazdır.\n9. satıra zıpla.\n1000 yazdır.", 3, "H628"),
];

/// The same, after a second line that prints `1`.
const RUN_TIME_ERRORS: &[(&str, usize, &str)] = &[
    ("a yazdır.\na bir metin olsun.", 3, "H629"),
    ("5. satıra zıpla.\na bir metin olsun.\na değeri !! olsun.", 5, "H629"),
    ("a bir metin olsun.\na değeri !! olsun.\na bir metin olsun.\na yazdır.", 6, "H630"),
    ("a bir reel-sayı olsun.\na değeri 3 olsun.", 4, "H631"),
    ("a bir tam-sayı olsun.\na değeri !3! olsun.", 4, "H631"),
    ("a bir tam-sayı olsun.\na değeri 1 olsun.\na artı 1 artı 1,0 yazdır.", 5, "H625"),
    ("a bir tam-sayı olsun.\na değeri 7 olsun.\na. satıra zıpla.", 5, "H628"),
    ("a bir reel-sayı olsun.\na değeri 1,5 olsun.\na. satıra zıpla.", 5, "H628"),
    ("a bir metin olsun.\na değeri !b! olsun.\na. satıra zıpla.", 5, "H626"),
    ("1 bölü 0. satıra zıpla.", 3, "H627"),
    ("a bir tam-sayı olsun.\na değeri 0 olsun.\na değeri a artı 1 olsun.\n5. satıra zıpla.", 5, "H622"),
];

fn program(lines: &str) -> String {
    format!("Programı başlat.\n{lines}\nProgramı bitir.\n")
}

fn run(text: &str, backend: Backend) -> Outcome {
    Scratch::with(NAME, text).run(backend, NAME, b"")
}

fn assert_refused(text: &str, line: usize, code: &str) {
    let Outcome { status, out, err } = Scratch::with(NAME, text).tpdc(&["check", NAME]);
    let expected = (Some(1), format!("Compile error at line {line}.\n"), Some(code));
    assert_eq!((status, out, codes(&err).first().copied()), expected, "{text:.300}{err}");
}

fn assert_stops(lines: &str, line: usize, code: &str, backend: Backend) {
    let Outcome { status, out, err } = run(&program(&format!("1 yazdır.\n{lines}")), backend);
    assert_eq!(
        (status, out, codes(&err)),
        (Some(3), format!("1\nRuntime error at line {line}.\n"), vec![code]),
        "{lines}"
    );
    assert!(err.contains(&format!("{NAME}:{line}:")), "{err}");
}

fn cells() -> impl Iterator<Item = ([&'static str; 3], &'static str)> {
    let row = |&(left, right, results): &(_, _, [_; 4])| {
        OPERATORS.map(|operator| [left, operator, right]).into_iter().zip(results)
    };
    TABLES.iter().flat_map(row)
}

/// Five lines, of which the last prints the result.
fn through_variables([left, operator, right]: [&str; 3]) -> String {
    let set = |name: &str, value: &str| {
        let number = if value.contains(',') { "reel-sayı" } else { "tam-sayı" };
        let ty = if value.starts_with('!') { "metin" } else { number };
        format!("{name} bir {ty} olsun.\n{name} değeri {value} olsun.\n")
    };
    format!("{}{}a {operator} b yazdır.", set("a", left), set("b", right))
}

fn every_cell_gives_its_result(backend: Backend) {
    let (mut lines, mut expected) = (Vec::new(), String::new());
    for (cell, result) in cells().filter(|(_, result)| !result.is_empty()) {
        lines.extend([format!("{} yazdır.", cell.join(" ")), through_variables(cell)]);
        expected += &format!("{result}\n{result}\n");
    }
    assert_eq!(run(&program(&lines.join("\n")), backend), Outcome::printing(&expected));
}

fn misfitting_constants_do_not_compile() {
    for (cell, _) in cells().filter(|(_, result)| result.is_empty()) {
        assert_refused(&program(&format!("{} yazdır.", cell.join(" "))), 2, "H625");
    }
}

fn misfitting_variables_fail_at_run_time() {
    for (cell, _) in cells().filter(|(_, result)| result.is_empty()) {
        assert_stops(&through_variables(cell), 7, "H625", Backend::Jit);
    }
}

fn every_cell_keeps_the_limits() {
    let failures = FAILURES.iter().flat_map(|(code, all)| all.iter().map(move |expression| (code, expression)));
    for ((code, expression), backend) in failures.zip(Backend::ALL.into_iter().cycle()) {
        assert_stops(&format!("{expression} yazdır."), 3, code, backend);
    }
}

fn compile_errors_come_at_their_lines() {
    for &(lines, line, code) in COMPILE_ERRORS {
        assert_refused(&program(lines), line, code);
    }
}

fn the_first_and_last_lines_are_fixed() {
    assert_refused("", 1, "H603");
    assert_refused("Programı bitir.\n", 1, "H601");
    assert_refused("Programı başlat.\n", 1, "H602");
    assert_refused("Programı başlat.\na yazdır.\n1 yazdır.", 3, "H602");
    assert_refused("Programı başlat.\nProgramı bitir.\n\n", 3, "H603");
}

fn run_time_errors_follow_the_output(backend: Backend) {
    for &(lines, line, code) in RUN_TIME_ERRORS {
        assert_stops(lines, line, code, backend);
    }
}

fn a_compile_error_is_the_only_output(backend: Backend) {
    let Outcome { status, out, .. } = run(&program("1 yazdır.\n2 yazdır\n3 yazdır"), backend);
    assert_eq!((status, out.as_str()), (Some(1), "Compile error at line 3.\n"));
}

fn line_ends_and_no_break_spaces_are_tolerated(backend: Backend) {
    let text = "\u{FEFF}PROGRAMI BAŞLAT.\r\n!a\u{A0}b!\u{A0}yazdır.\r\nprogramı bitir.";
    assert_eq!(run(text, backend), Outcome::printing("a b\n"));
}

fn a_loop_may_span_many_lines(backend: Backend) {
    let body = "a değeri a artı 1 olsun.\n".repeat(100);
    // After the first pass this jumps to line 4, and after the second to the last.
    let jump = "a eksi 100 bölü 100 çarp 102,0 artı 4,0. satıra zıpla.";
    let text = program(&format!("a bir tam-sayı olsun.\na değeri 0 olsun.\n{body}a yazdır.\n{jump}"));
    assert_eq!(run(&text, backend), Outcome::printing("100\n200\n"));
}

fn a_chain_has_a_limit() {
    let chain = |pairs| {
        program(&format!("a bir tam-sayı olsun.\na değeri 7 olsun.\na{} yazdır.", " artı a eksi 7".repeat(pairs)))
    };
    assert_eq!(run(&chain(50_000), Backend::Jit), Outcome::printing("7\n"));
    let Outcome { status, out, .. } = run(&chain(130_000), Backend::Interpreted);
    assert_eq!((status, out.as_str()), (Some(1), "Compile error at line 4.\n"));
}

fn a_long_chain_may_have_many_variables(backend: Backend) {
    let letters = || "abcdefgh".chars();
    let names: Vec<_> = letters().flat_map(|first| letters().map(move |second| format!("{first}{second}"))).collect();
    let set = |(name, value): (&String, u32)| format!("{name} bir tam-sayı olsun.\n{name} değeri {value} olsun.\n");
    let (variables, sum): (String, _) = (names.iter().zip(1..).map(set).collect(), names.join(" artı "));
    let lines = format!("{variables}{sum} artı {sum} eksi !60! yazdır.\n{sum} artı z yazdır.\nz bir metin olsun.");
    let Outcome { out, err, .. } = run(&program(&lines), backend);
    assert_eq!((out.as_str(), codes(&err)), ("4.100\nRuntime error at line 131.\n", vec!["H629"]));
}
