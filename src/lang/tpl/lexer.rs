//! The tokens of TPL: its signs, its quoted literals and its pragmas.

use tpd_base::source::SourceFile;

use super::is_declaration_file;
use super::messages::TplMessage;
use super::vocabulary::VOCABULARY;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::scanner::{self, Lexeme, Lexicon, Scanner, Token, is_blank};

const DOUBLE_QUOTES: [char; 3] = ['"', '“', '”'];

#[rustfmt::skip]
const LEXICON: Lexicon = Lexicon {
    vocabulary: &VOCABULARY,
    symbols: &[
        ("===", "==="), ("<:", "<:"), (":>", ":>"), ("<-", "<-"), ("←", "<-"), ("->", "->"), ("→", "->"),
        ("<=", "<="), ("≤", "<="), (">=", ">="), ("=>", ">="), ("≥", ">="), ("<", "<"), (">", ">"), ("=", "="),
        ("+", "+"), ("-", "-"), ("−", "-"), ("–", "-"), ("*", "*"), (":", ":"), ("/", "/"),
        ("&", "&"), ("?", "?"), ("!", "!"), ("@", "@"), ("(", "("), (")", ")"), (",", ","), (".", "."),
    ],
    comments: &[("//", "\n"), ("/*", "*/")],
    special: |scanner| pragma(scanner).or_else(|| quoted(scanner)),
};

pub fn scan(file: u32, text: &str, diagnostics: &mut Vec<Diagnostic>) -> Vec<Lexeme> {
    scanner::scan(file, text, &LEXICON, diagnostics)
}

/// The declaration files that the pragmas of a file name, as they are written. A declaration file may load none.
pub fn includes(file: &SourceFile) -> Vec<String> {
    if is_declaration_file(&file.name) {
        return Vec::new();
    }
    let pragmas = scan(0, &file.text, &mut Vec::new()).into_iter().filter(|lexeme| lexeme.token == Token::Fixed("#@"));
    let paths = pragmas.filter_map(|pragma| included_path(&file.text[pragma.span.range()]));
    paths.filter(is_declaration_file).map(str::to_owned).collect()
}

pub fn is_marked_as_main(file: &SourceFile) -> bool {
    scan(0, &file.text, &mut Vec::new()).iter().any(|lexeme| lexeme.token == Token::Fixed("#b1"))
}

/// The path in the `#@"…"` that the text begins with. It has no escapes.
pub fn included_path(text: &str) -> Option<&str> {
    Some(text.strip_prefix("#@")?.strip_prefix(DOUBLE_QUOTES)?.split_once(DOUBLE_QUOTES)?.0)
}

fn pragma(scanner: &mut Scanner) -> Option<(Token, usize)> {
    let line = scanner.rest.starts_with('#').then(|| scanner.rest_of_line())?;
    let (token, after) = match included_path(line) {
        Some(_) => ("#@", line.splitn(3, DOUBLE_QUOTES).nth(2)),
        None => ("#b1", line.strip_prefix("#b1")),
    };
    let ends_line = |after: &&str| {
        let after = after.trim_start_matches(is_blank);
        after.is_empty() || after.starts_with("//") || after.starts_with("/*")
    };
    let after = after.filter(ends_line).unwrap_or_else(|| {
        scanner.diagnostics.push(Diagnostic::new(TplMessage::UnknownPragma, scanner.next(line.len())));
        ""
    });
    Some((Token::Fixed(token), line.len() - after.len()))
}

fn quoted(scanner: &mut Scanner) -> Option<(Token, usize)> {
    let mut characters = scanner.rest.char_indices().take_while(|&(_, character)| character != '\n');
    let (closing, is_text) = match characters.next()?.1 {
        '"' => ('"', true),
        '“' | '”' => ('”', true),
        '\'' => ('\'', false),
        '‘' | '’' => ('’', false),
        _ => return None,
    };
    let (mut content, mut stray_sign) = (String::new(), None);
    let length = loop {
        match characters.next() {
            None => {
                let length = scanner.rest_of_line().len();
                let unclosed = Diagnostic::new(SyntaxMessage::UnclosedQuote { closing }, scanner.next(length));
                scanner.diagnostics.push(unclosed);
                return Some((Token::Text(content), length));
            }
            Some((at, character)) if character == closing => break at + closing.len_utf8(),
            Some((at, '=')) => match characters.next() {
                Some((_, 's')) => content.push('\n'),
                Some((_, 't')) => content.push('\t'),
                Some((_, same @ ('=' | '"' | '\'' | '“' | '”' | '‘' | '’'))) => content.push(same),
                _ => stray_sign = stray_sign.or(Some(at)),
            },
            Some((_, character)) => content.push(character),
        }
    };
    let whole = scanner.next(length);
    let mistake = match (stray_sign, content.chars().count()) {
        (Some(at), _) => {
            let mut sign = scanner.next(at + 1);
            sign.start = sign.end - 1;
            Diagnostic::new(TplMessage::UnknownEscape, sign).with_edit(sign, "==")
        }
        _ if is_text => return Some((Token::Text(content), length)),
        (_, 1) => return Some((Token::Character(content.chars().next()?), length)),
        (_, 0) => Diagnostic::new(SyntaxMessage::EmptyCharacter, whole),
        (_, count) => Diagnostic::new(SyntaxMessage::LongCharacter { count }, whole),
    };
    scanner.diagnostics.push(mistake);
    Some((Token::Text(content), length))
}
