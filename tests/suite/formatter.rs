//! `tpdc fmt`: its layout, how it treats files, and what it preserves in any program however that is spaced.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};

use libtest_mimic::Trial;

use crate::generator::dice::Dice;
use crate::generator::generate;
use crate::programs::sources_under;
use crate::scratch::{Backend, Outcome, Scratch, repository};

const GENERATED_PROGRAMS: u64 = 30;
const UNTIDY: &str = "başla  6*7 .";
const TIDY: &str = "başla 6 * 7.\n";

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials![
        there_is_one_layout,
        examples_are_formatted,
        check_names_the_files_and_changes_none,
        syntax_errors_leave_a_file_alone_but_not_the_others,
        file_keeps_its_form_its_permissions_and_its_links,
        test_programs_keep_their_tokens_and_comments,
    ];
    let generated =
        |seed| crate::trial(format!("formatter::seed_{seed}"), move || generated_program_keeps_its_meaning(seed));
    trials.extend((0..GENERATED_PROGRAMS).map(generated));
    trials
}

fn there_is_one_layout() {
    let (untidy, tidy) = (include_str!("../format/untidy.tpd"), include_str!("../format/tidy.tpd"));
    for (text, expected) in [(untidy, tidy), (tidy, tidy), ("\n \n", ""), (" ! yalnız", "! yalnız\n")] {
        let scratch = Scratch::with("a.tpd", text);
        assert_eq!(scratch.tpdc(&["fmt", "a.tpd"]), Outcome::printing(""));
        assert_eq!(scratch.read("a.tpd"), expected);
    }
}

fn examples_are_formatted() {
    let scratch = Scratch::with("boş", "");
    let mut command = scratch.tpdc_command(&["fmt", "--check"]);
    let examples = sources_under(&repository().join("examples"));
    command.args(examples.iter().filter(|path| path.extension().is_some_and(|extension| extension == "tpd")));
    assert_eq!(Outcome::of(&mut command), Outcome::printing(""));
}

fn check_names_the_files_and_changes_none() {
    let scratch = Scratch::with("a.tpd", UNTIDY);
    scratch.write("b.tpd", TIDY.replace('\n', "\r\n"));
    let outcome = scratch.tpdc(&["fmt", "--check", "a.tpd", "b.tpd"]);
    assert_eq!(outcome, Outcome { status: Some(1), ..Outcome::printing("a.tpd\n") });
    assert_eq!(scratch.read("a.tpd"), UNTIDY);
}

fn syntax_errors_leave_a_file_alone_but_not_the_others() {
    let scratch = Scratch::with("a.tpd", "başla  (6*7 .");
    scratch.write("b.tpd", UNTIDY);
    scratch.tpdc(&["fmt", "a.tpd", "b.tpd"]).assert_fails(1, "a.tpd:1:");
    assert_eq!([scratch.read("a.tpd"), scratch.read("b.tpd")], ["başla  (6*7 .", TIDY]);
    scratch.tpdc(&["fmt", "yok.tpd"]).assert_fails(2, "H910");
}

fn file_keeps_its_form_its_permissions_and_its_links() {
    let scratch = Scratch::with("o\u{308}dev.tpd", b"ba\xFEla  6*7 .\r\n\r\n");
    let path = scratch.path("o\u{308}dev.tpd");
    fs::set_permissions(&path, Permissions::from_mode(0o664)).unwrap();
    symlink(&path, scratch.path("bag\u{306}.tpd")).unwrap();
    assert_eq!(scratch.tpdc(&["fmt", "bağ.tpd"]), Outcome::printing(""));
    assert_eq!(fs::read(&path).unwrap(), b"ba\xFEla 6 * 7.\r\n");
    assert_eq!((fs::metadata(&path).unwrap().mode() & 0o777, scratch.names().len()), (0o664, 2));
}

fn test_programs_keep_their_tokens_and_comments() {
    let (scratch, dice) = (Scratch::with("boş", ""), Dice::new(1));
    let paths = ["tests/programs", "examples"].into_iter().flat_map(|folder| sources_under(&repository().join(folder)));
    let paths = paths.filter(|path| path.extension().is_some_and(|extension| extension == "tpd"));
    let texts = paths.filter_map(|path| fs::read_to_string(path).ok());
    // Decoding a file changes these, before the formatter sees it.
    let is_plain = |text: &String| {
        !text.contains(|c| matches!(c, '\r' | '\u{300}'..='\u{36F}' | '\u{200B}'..='\u{200D}' | '\u{FEFF}'))
    };
    let valid = texts.filter(|text| is_plain(text) && !text.contains("!> compile error"));
    let variants: Vec<_> = valid.flat_map(|text| [respace(&text, &dice), text]).collect();
    assert!(variants.len() > 100);
    format_faithfully(&scratch, &variants);
}

fn generated_program_keeps_its_meaning(seed: u64) {
    let program = generate(seed);
    let scratch = Scratch::with("boş", "");
    let formatted = format_faithfully(&scratch, &[respace(&program.source, &Dice::new(seed)), program.source.clone()]);
    let run = |text: &String| {
        let outcome = Scratch::with("a.tpd", text).run(Backend::Interpreted, "a.tpd", program.input.as_bytes());
        (outcome.status, outcome.out)
    };
    let expected = run(&program.source);
    formatted.iter().for_each(|text| assert_eq!(run(text), expected));
}

/// Formats the texts, checking that each keeps its pieces in order and that formatting again changes nothing.
fn format_faithfully(scratch: &Scratch, texts: &[String]) -> Vec<String> {
    let names: Vec<_> = (0..texts.len()).map(|number| format!("{number}.tpd")).collect();
    names.iter().zip(texts).for_each(|(name, text)| scratch.write(name, text));
    let fmt = |options: &[&str]| Outcome::of(scratch.tpdc_command(options).args(&names));
    assert_eq!(fmt(&["fmt"]), Outcome::printing(""));
    let formatted: Vec<_> = names.iter().map(|name| scratch.read(name)).collect();
    assert_eq!(fmt(&["fmt"]), Outcome::printing(""));
    for ((name, text), once) in names.iter().zip(texts).zip(&formatted) {
        assert_eq!(pieces(once), pieces(text), "{text}");
        assert_eq!(scratch.read(name), *once, "{text}");
    }
    formatted
}

/// The words, numbers, signs, quotations and comments of a program, found without the compiler's lexer.
fn pieces(text: &str) -> Vec<&str> {
    let (mut pieces, mut rest) = (Vec::new(), text.trim_start());
    while let Some(first) = rest.chars().next() {
        let until = |stop: &dyn Fn(char) -> bool| rest.find(stop).unwrap_or(rest.len());
        let length = match first {
            '!' => until(&|next| next == '\n'),
            '"' | '\'' => quotation_length(rest, first),
            '“' | '”' => quotation_length(rest, '”'),
            '‘' | '’' => quotation_length(rest, '’'),
            '0'..='9' => rest[..until(&|next| !next.is_ascii_digit() && next != '.')].trim_end_matches('.').len(),
            _ if first.is_alphabetic() => until(&|next| !next.is_alphanumeric() && next != '_'),
            _ => {
                let pair: String = rest.chars().take(2).collect();
                let is_one_sign = ["<-", "->", "<=", ">=", "=/", "//"].contains(&&*pair.replace(['−', '–'], "-"));
                if is_one_sign { pair.len() } else { first.len_utf8() }
            }
        };
        pieces.push(rest[..length].trim_end());
        rest = rest[length..].trim_start();
    }
    pieces
}

fn quotation_length(text: &str, closing: char) -> usize {
    let mut is_escaped = false;
    let closes = |&(_, next): &(usize, char)| {
        let closes = next == closing && !is_escaped;
        is_escaped = next == '\\' && !is_escaped;
        closes
    };
    text.char_indices().skip(1).find(closes).unwrap().0 + closing.len_utf8()
}

/// The same program with random blanks and comments between its pieces.
fn respace(text: &str, dice: &Dice) -> String {
    let mut respaced = String::new();
    for (number, piece) in pieces(text).into_iter().enumerate() {
        respaced += piece;
        respaced += &match dice.below(30) {
            _ if piece.starts_with('!') => "\n".to_owned(),
            0 => format!("! not {number} \"{{ \n"),
            1 => format!("\n\n\t! not {number}\n! ve devamı.\n\n"),
            2..6 => dice.pick(&["\n", "\n\n\n", " \n\t  "]).to_owned(),
            _ if ["(", ")", "[", "]", "{", "}", ","].contains(&piece) && dice.chance(50) => String::new(),
            _ => dice.pick(&[" ", " ", "   ", "\t"]).to_owned(),
        };
    }
    respaced
}
