//! What a build hands out: an object and the runtime that link by hand, and files that keep their source to themselves.

use std::fs;

use libtest_mimic::Trial;

use crate::scratch::{Outcome, Scratch, repository};

/// Warns, and then fails three calls deep in the way that the file `iş` names. Letters of two, three and four bytes come
/// before each place.
const ANSWER: &str = r#"! The secret of the model answer
fonksiyon seç(tamsayı[] gizliDizi, tamsayı sıra -> tamsayı) { ekrana "ığ€😀" yaz. gizliDizi[sıra] ver. }

fonksiyon dön(tamsayı n -> tamsayı) { ekrana "" yaz. dön(n + 1) + dön(n + 2) ver. }
fonksiyon çöz(yazı iş -> tamsayı) {
	çizelge tamsayı[3] olsun. ölçü tamsayı olsun. ölçü <- boyu(iş) + 0.5. ölçü <- boyu(iş) + 0.25.
    eğer iş {
        "sınır" ise: seç(çizelge,
            ölçü) ver.
        "boş" ise: seç(çizelge, 1) ver.
        hiçbiri değilse: dön(ölçü) ver.
    }
}
fonksiyon ana() { iş yazı olsun. aç("iş", "oku") dosyasından iş oku. ekrana "çğ", çöz(iş) yaz. }
başla ana(). ! A remark at the very end
"#;

pub fn trials() -> Vec<Trial> {
    crate::trials![
        object_and_runtime_link_with_the_documented_commands,
        runtime_needs_no_source_but_accepts_one,
        hidden_source_is_in_neither_executable_nor_object,
        hidden_source_leaves_every_position_as_it_was,
        every_example_can_hide_its_source,
    ]
}

fn holds(scratch: &Scratch, name: &str, text: &str) -> bool {
    fs::read(scratch.path(name)).unwrap().windows(text.len()).any(|window| window == text.as_bytes())
}

#[track_caller]
fn build(scratch: &Scratch, arguments: &[&str]) {
    let outcome = scratch.tpdc(arguments);
    assert_eq!(outcome.status, Some(0), "{outcome:#?}");
}

fn object_and_runtime_link_with_the_documented_commands() {
    let document = fs::read_to_string(repository().join("docs/command-line.md")).unwrap();
    let section = document.split("## Linking by hand").nth(1).unwrap();
    let commands = section.split("```sh\n").nth(1).unwrap().split("```").next().unwrap();
    let scratch = Scratch::with("program.tpd", r#"fonksiyon ana() { ekrana "kök ", karekök(6.25) yaz. } başla ana()."#);
    for line in commands.lines() {
        let words: Vec<_> = line.split_whitespace().take_while(|&word| word != "#").collect();
        let mut command = if words[0] == "tpdc" { scratch.tpdc_command(&[]) } else { scratch.command(words[0]) };
        assert_eq!(Outcome::of(command.args(&words[1..])), Outcome::printing(""), "{line}");
    }
    assert_eq!(Outcome::of(&mut scratch.command("./program")), Outcome::printing("kök 2.5"));
}

fn runtime_needs_no_source_but_accepts_one() {
    let scratch = Scratch::with("a.txt", "başla 1.");
    build(&scratch, &["--emit", "runtime"]);
    build(&scratch, &["a.txt", "--emit", "runtime", "-o", "other.a"]);
    let [usual, other] = ["libtpd_runtime.a", "other.a"].map(|name| fs::read(scratch.path(name)).unwrap());
    assert!(usual.starts_with(b"!<arch>\n") && usual == other);
    scratch.tpdc(&["--emit", "obj"]).assert_fails(2, "H901");
    scratch.tpdc(&["--emit", "runtime", "-o", "b.tpd"]).assert_fails(2, "H920");
    scratch.tpdc(&["a.txt", "--emit", "runtime", "-o", "a.txt"]).assert_fails(2, "H920");
    assert_eq!(scratch.names(), ["a.txt", "libtpd_runtime.a", "other.a"]);
}

fn hidden_source_is_in_neither_executable_nor_object() {
    let scratch = Scratch::with("a.tpd", ANSWER);
    for form in ["exe", "obj"] {
        build(&scratch, &["a.tpd", "--emit", form, "-o", "open"]);
        build(&scratch, &["a.tpd", "--emit", form, "-o", "hidden", "--hide-source"]);
        let lines = ANSWER.lines().map(str::trim).filter(|line| line.len() > 5);
        for text in lines.chain(["secret of the", "remark at the", "gizliDizi", "çizelge"]) {
            assert!(holds(&scratch, "open", text) && !holds(&scratch, "hidden", text), "{form}: {text}");
        }
    }
}

fn hidden_source_leaves_every_position_as_it_was() {
    /// The lines of a message without the gutter, the source lines and their underlining.
    fn without_excerpts(message: &str) -> Vec<String> {
        let is_excerpt =
            |line: &&str| line.trim_start_matches(|it: char| it == ' ' || it.is_ascii_digit()).starts_with('|');
        message.lines().filter(|line| !is_excerpt(line)).map(|line| line.trim().to_owned()).collect()
    }
    let scratch = Scratch::with("ödev.tpd", ANSWER);
    for level in ["-O0", "-O2"] {
        build(&scratch, &["ödev.tpd", level, "-o", "open"]);
        build(&scratch, &["ödev.tpd", level, "-o", "hidden", "--hide-source"]);
        for (task, code, language) in [("sınır", "H410", "tr"), ("boş", "H421", "en"), ("dön", "H432", "tr")] {
            scratch.write("iş", task);
            // A small address space keeps the stack of the runaway recursion small.
            let [open, hidden] = ["open", "hidden"].map(|name| {
                let script = format!("ulimit -v 150000 && exec ./{name}");
                Outcome::of(scratch.command("sh").args(["-c", &script]).env("TPD_LANG", language))
            });
            assert!(open.err.contains(code) && open.err.matches("ödev.tpd:").count() >= 5, "{open:#?}");
            assert_eq!((hidden.status, &hidden.out), (Some(3), &open.out));
            let expected = without_excerpts(&open.err.replace("`gizliDizi[sıra]`", "`…`"));
            assert_eq!(without_excerpts(&hidden.err), expected);
            assert!(!hidden.err.contains('^'), "{}", hidden.err);
        }
    }
}

fn every_example_can_hide_its_source() {
    for example in ["tpl/elek.tepl", "tupdil/fis.tup", "volcan/totoloji.volcan", "irce/yolculuk.irce", "karne.tpd"] {
        let text = fs::read_to_string(repository().join("examples").join(example)).unwrap();
        let scratch = Scratch::with(example, &text);
        build(&scratch, &[example, "--emit", "obj", "--hide-source", "-o", "hidden"]);
        let lines: Vec<_> = text.lines().map(str::trim).filter(|line| line.len() > 15).collect();
        assert!(!lines.is_empty() && !lines.iter().any(|line| holds(&scratch, "hidden", line)), "{example}");
    }
}
