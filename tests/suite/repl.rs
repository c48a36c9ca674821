//! `tpdc repl`, fed from a file and at a terminal.

use std::fs::File;
use std::io::Write;
use std::process::Child;

use libtest_mimic::Trial;

use crate::explanations::codes;
use crate::scratch::{Outcome, Scratch};
use crate::terminal::{interrupt, pseudo_terminal, read_until};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        expressions_are_shown_and_assignments_are_not,
        every_kind_of_definition_lasts,
        an_entry_goes_on_until_it_is_whole,
        a_whole_program_can_be_pasted,
        an_error_keeps_what_was_defined,
        a_run_time_error_keeps_what_ran_before_it,
        names_can_be_defined_again,
        one_mistake_gets_one_message,
        values_keep_their_meaning_past_entries_that_are_forgotten,
        messages_point_at_the_line_that_was_typed,
        a_warning_is_given_once,
        entries_share_the_input_and_open_files,
        input_may_be_saved_in_any_form,
        requests_are_answered,
        tab_completes_and_history_outlasts_the_prompt,
        interrupting_keeps_what_was_defined,
    ]
}

fn repl(input: impl AsRef<[u8]>) -> Outcome {
    let scratch = Scratch::with("girdi", input);
    Outcome::of(scratch.tpdc_command(&["repl"]).stdin(File::open(scratch.path("girdi")).unwrap()))
}

#[track_caller]
fn assert_session(input: &str, out: &str, messages: &[&str]) {
    let outcome = repl(input);
    assert_eq!((outcome.status, &*outcome.out, &*codes(&outcome.err)), (Some(0), out, messages), "{}", outcome.err);
}

fn expressions_are_shown_and_assignments_are_not() {
    let input =
        "6 * 7\n7 / 2. ! yarım\n\n! yalnızca yorum\nx tamsayı olsun\nx <- 4 ! dört\nx = 4\n[x, \"a\"]\nekrana x yaz";
    assert_session(input, "42\n3.5\ndoğru\n[4, \"a\"]\n4\n", &[]);
    assert_session("", "", &[]);
}

fn every_kind_of_definition_lasts() {
    let input = "sabit tamsayı boy = 3 olsun
        tür nokta kayıt {tamsayı x, tamsayı y} olsun
        d nokta[boy] olsun
        1 ile boy arasındaki i için { kare tamsayı olsun. kare <- i * i. x @ (d[i]) <- kare. }
        fonksiyon kat(tamsayı n -> tamsayı) { n * boy ver. }
        kat(x @ (d[3]))
        kare";
    assert_session(input, "27\n", &["H201"]);
}

fn an_entry_goes_on_until_it_is_whole() {
    let input = "fonksiyon çarpım(tamsayı n -> tamsayı)\n{\n\n    eğer n {\n        0 ise: 1 ver.\n    }\n\n    \
        n * çarpım(n - 1) ver.\n}\nçarpım(2 +\n3)\n1 ile 2 arasındaki i için\n    ekrana \"{\", i yaz\n";
    assert_session(input, "120\n{1{2\n", &[]);
    for (unfinished, out) in [("1 +\n\n5", "5\n"), ("5\n(1 +", "5\n"), ("5\nfonksiyon f() {", "5\n")] {
        let outcome = repl(unfinished);
        assert_eq!((&*outcome.out, codes(&outcome.err).len()), (out, 1), "{outcome:#?}");
    }
}

fn a_whole_program_can_be_pasted() {
    let [program, out] = ["examples/hanoi.tpd", "tests/examples/hanoi.out"]
        .map(|path| std::fs::read_to_string(crate::scratch::repository().join(path)).unwrap());
    assert_session(&program, &out, &[]);
}

fn an_error_keeps_what_was_defined() {
    let input = "x tamsayı olsun. x <- 5.\nx yazı olsun. yok.\nfonksiyon x() { \"a\" - 1. }\n1 / (x - 5)\nx + 1";
    let outcome = repl(input);
    assert_eq!((&*outcome.out, codes(&outcome.err).len()), ("6\n", 3), "{outcome:#?}");
    let runaway = "fonksiyon f(tamsayı n -> tamsayı) { n = 0 doğruysa 7 değilse f(n + 1) + 1 ver. }\nf(1)\nf(0)";
    assert_eq!(repl(runaway).out, "7\n");
}

fn a_run_time_error_keeps_what_ran_before_it() {
    let input = "sıfır, b tamsayı olsun. sıfır <- 0. b <- 1.
        a liste olsun. a <- [1]. ekrana 1 / sıfır yaz. b yazı olsun. fonksiyon f(-> tamsayı) { 3 ver. }
        sabit gerçel b = 1 / sıfır olsun
        [a, b, f()]";
    let outcome = repl(input);
    assert_eq!((&*outcome.out, codes(&outcome.err).len()), ("[[1], 1, 3]\n", 2), "{outcome:#?}");
    assert_session("y liste olsun\n! yorum\nçık. y tamsayı[2] olsun.\ny", "[]\n", &[]);
}

fn one_mistake_gets_one_message() {
    assert_session("tamsayı\n\"açık\nif 2 > 1:\nekrana yaz 5\nprint(1)", "", &["H126", "H105", "H159", "H165", "H215"]);
}

fn names_can_be_defined_again() {
    assert_session("x tamsayı olsun\nx yazı olsun\nx <- \"a\"\nx + x", "aa\n", &[]);
    let input = "fonksiyon f(-> tamsayı) { 1 ver. }
        fonksiyon g(-> tamsayı) { f() * 10 ver. }
        fonksiyon f(-> tamsayı) { 2 ver. }
        fonksiyon f(-> tamsayı) { 3 ver. }
        g()
        fonksiyon f(-> yazı) { \"başka\" ver. }
        [f(), g()]";
    assert_session(input, "30\n[\"başka\", 30]\n", &[]);
}

fn values_keep_their_meaning_past_entries_that_are_forgotten() {
    let input = "l liste olsun. f fonksiyon(-> tamsayı) olsun.
        1 + 1
        kayıt {yazı bozuk = 1 - \"a\"}
        l <- [kayıt {tamsayı a = 1}]
        f <- fonksiyon () { 8 ver. }
        l <- kayıt {yazı b = \"c\"} : l
        fonksiyon g(-> tamsayı) { 9 ver. }
        [a @ (ilki(gerisi(l))), b @ (ilki(l)), f(), g()]";
    assert_eq!(repl(input).out, "2\n[1, \"c\", 8, 9]\n");
}

fn messages_point_at_the_line_that_was_typed() {
    let err = repl("\"çığ\"\nfonksiyon böl(tamsayı n -> gerçel) {\n    1 / n ver.\n}\nböl(0)\n").err;
    assert!(err.contains("satır:3:5") && err.contains("3 |     1 / n ver.") && err.contains("satır:5"), "{err}");
}

fn a_warning_is_given_once() {
    let outcome = repl("fonksiyon f() { boş tamsayı olsun. }\nf()\nf()");
    assert!(matches!(codes(&outcome.err)[..], [code] if code.starts_with('U')), "{outcome:#?}");
}

fn entries_share_the_input_and_open_files() {
    let input =
        "ad yazı olsun. n tamsayı olsun.\nklavyeden n, ad oku\n12\nÇağla\nd dosya olsun. d <- aç(\"a\", \"w+\").
        d dosyasına ad, n yaz\nd dosyasından ad oku\nad";
    assert_session(input, "Çağla12\n", &[]);
}

fn input_may_be_saved_in_any_form() {
    let text = "ş yazı olsun\r\nş <- \"ığ\"\r\nş\r\n";
    let utf16: Vec<_> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [&utf16, &*encoding_rs::WINDOWS_1254.encode(text).0, format!("\u{feff}{text}").as_bytes()] {
        assert_eq!(repl(saved), Outcome::printing("ığ\n"));
    }
}

fn requests_are_answered() {
    let input = "x yazı olsun\nsabit gerçel pi = 3.1 olsun\nx liste olsun\n:adlar\nçık.\n1";
    assert_session(input, "pi  sabit gerçel\nx   liste\n", &[]);
    assert_session("exit tamsayı olsun\nexit <- 3\nexit\n:exit\n4", "3\n", &[]);
    for (input, words) in [("yardım", ":adlar"), (":bilinmez", ":adlar"), ("tpdc explain H229", "zamlı")] {
        assert!(repl(input).out.contains(words), "{input}");
    }
    assert_session(":açıkla H000\n1", "1\n", &["H907"]);
}

struct Terminal {
    person: File,
    child: Child,
}

impl Terminal {
    fn open(scratch: &Scratch) -> Self {
        let (mut person, terminal) = pseudo_terminal();
        let mut command = scratch.tpdc_command(&["repl"]);
        command.env("TERM", "xterm").env("XDG_STATE_HOME", scratch.path("state"));
        let [input, output] = [(); 2].map(|()| terminal.try_clone().unwrap());
        let child = command.stdin(input).stdout(output).stderr(terminal).spawn().unwrap();
        read_until(&mut person, "  1> ");
        Self { person, child }
    }

    /// Gives what appears up to `awaited`.
    #[track_caller]
    fn press(&mut self, keys: &str, awaited: &str) -> String {
        self.person.write_all(keys.as_bytes()).unwrap();
        read_until(&mut self.person, awaited)
    }

    fn leave(mut self) {
        self.person.write_all(b"\x04").unwrap();
        assert!(self.child.wait().unwrap().success());
    }
}

fn tab_completes_and_history_outlasts_the_prompt() {
    let scratch = Scratch::with("boş", "");
    let mut terminal = Terminal::open(&scratch);
    terminal.press("fonks\t üçkatı(tamsayı n -> tamsayı) {\r", "  2| ");
    terminal.press("\tn * 3 ver. }\r", "  3> ");
    assert!(terminal.press("uck\t(5)\r", "  4> ").contains("\n15\r\n"));
    terminal.leave();

    let mut terminal = Terminal::open(&scratch);
    terminal.press("\x1b[A\x1b[A\r", "  3> ");
    assert!(terminal.press("üçkatı(7)\r", "  4> ").contains("\n21\r\n"));
    terminal.leave();
}

fn interrupting_keeps_what_was_defined() {
    let scratch = Scratch::with("boş", "");
    let mut terminal = Terminal::open(&scratch);
    terminal.press("x tamsayı olsun. x <- 41.\r", "  2> ");
    for (waiting, prompt) in [("x > 0 oldukça { }", "  3> "), ("klavyeden x oku", "  4> ")] {
        terminal.press(&format!("ekrana 11 * 11, \"\\n\" yaz. {waiting}\r"), "121\r\n");
        interrupt(&terminal.child);
        let shown = terminal.press("", prompt);
        assert!(shown.contains("Durduruldu.") && !shown.contains("hata"), "{shown}");
    }
    terminal.press("fonksiyon yarım() {\r", "  5| ");
    terminal.press("\x03", "  4> ");
    assert!(terminal.press("x + 1\r", "  5> ").contains("\n42\r\n"));
    terminal.leave();
}
