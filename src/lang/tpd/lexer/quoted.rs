//! Reads character and text literals, whose escapes are Java's.

use tpd_base::source::Span;

use super::Lexer;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::mistakes::MistakeMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::spans::{source_offset, span};
use crate::lang::tpd::syntax::Literal;
use crate::lang::tpd::token::Token;

/// When a closing quote is missing, these endings of the line are taken for code: `ekrana "merhaba yaz.` lacks its
/// quote after `merhaba`.
const COMMAND_ENDS: &[&str] = &[" yaz.", " olsun.", " yap.", " değerini ver.", " ver.", " ise:", " {", ").", "].", "."];

/// The next literal and its length, if a quotation mark comes next.
pub(super) fn read(lexer: &mut Lexer) -> Option<(Literal, usize)> {
    let (text, start) = (lexer.text, lexer.start);
    let opening = text[start..].chars().next()?;
    let (closing, is_text) = match opening {
        '"' => ('"', true),
        '“' | '”' => ('”', true),
        '\'' => ('\'', false),
        '‘' | '’' => ('’', false),
        '`' | '´' => (opening, true),
        _ => return None,
    };
    let mut rest = &text[start + opening.len_utf8()..];
    let offset = |rest: &str| source_offset(text.len() - rest.len());
    if let Some(path) = windows_path(rest, closing).filter(|_| matches!(closing, '"' | '”')) {
        return Some((Literal::Text(path.to_owned()), opening.len_utf8() + path.len() + closing.len_utf8()));
    }
    let mut content = String::new();
    let mut bad_escape = None;
    let is_closed = loop {
        let Some(character) = rest.chars().next().filter(|&character| character != '\n') else { break false };
        let before = offset(rest);
        rest = &rest[character.len_utf8()..];
        if character == closing {
            break true;
        } else if character != '\\' {
            content.push(character);
        } else if let Some((escaped, after)) = escape(rest) {
            content.push(escaped);
            rest = after;
        } else {
            let letter = rest.chars().next().filter(|&letter| letter != '\n');
            bad_escape.get_or_insert(span(before, offset(rest) + source_offset(letter.map_or(0, char::len_utf8))));
        }
    };

    let whole = span(source_offset(start), offset(rest));
    if !is_closed {
        return Some((Literal::Broken, unclosed(lexer, whole, closing)));
    }
    let mut characters = content.chars();
    let requoted = |mistake: Diagnostic| {
        let inside = &text[start + opening.len_utf8()..whole.end as usize - closing.len_utf8()];
        mistake.with_edit(whole, format!("\"{}\"", inside.replace("\\\"", "\"").replace('"', "\\\"")))
    };
    let mistake = match (bad_escape, characters.next(), characters.next()) {
        (Some(at), ..) => Diagnostic::new(SyntaxMessage::UnknownEscape { escape: text[at.range()].into() }, at)
            .with_edit(span(at.start, at.start), "\\"),
        _ if matches!(opening, '`' | '´') => requoted(Diagnostic::new(MistakeMessage::Backticks, whole)),
        _ if is_text => return Some((Literal::Text(content), whole.range().len())),
        (_, Some(only), None) => return Some((Literal::Character(only), whole.range().len())),
        (_, None, _) => requoted(Diagnostic::new(SyntaxMessage::EmptyCharacter, whole)),
        _ => requoted(Diagnostic::new(SyntaxMessage::LongCharacter { count: content.chars().count() }, whole)),
    };
    lexer.findings.report_and_suppress(mistake, whole);
    Some((Literal::Broken, whole.range().len()))
}

/// The inside of a literal that has backslashes and stands before `dosyasını kullan`. There they only separate folders.
fn windows_path(inside: &str, closing: char) -> Option<&str> {
    let (path, after) = inside.split_at(inside.find([closing, '\n'])?);
    let after = after.strip_prefix(closing).filter(|_| path.contains('\\'))?;
    let words = after.chars().filter(|sign| !sign.is_whitespace()).map(tpd_base::character::plain_letter);
    let phrase = "dosyasinikullan";
    words.take(phrase.len()).eq(phrase.chars()).then_some(path)
}

/// Reports a literal that runs to the end of its line, and gives the length that it was probably meant to have.
fn unclosed(lexer: &mut Lexer, whole: Span, closing: char) -> usize {
    let written = lexer.text[whole.range()].trim_end();
    let length = COMMAND_ENDS.iter().find_map(|end| written.strip_suffix(end)).unwrap_or(written).len();
    let literal = lexer.next(length);
    let line_start = source_offset(lexer.text[..lexer.start].rfind('\n').map_or(0, |at| at + 1));
    let line = span(line_start, whole.end);
    // In `ekrana merhaba", "dünya" yaz.` it is the first quote that is missing. Texts and code have then changed places
    // along the line, so whatever was reported on it is wrong, and where the quote belongs is unknown.
    let mut earlier = lexer.lexemes.iter().rev().take_while(|lexeme| lexeme.span.start >= line_start).peekable();
    let is_inside_out = earlier.peek().is_some_and(|last| last.token.ends_operand() && last.span.end == whole.start)
        || earlier.any(|lexeme| lexeme.token == Token::Stray);
    let mistake = if is_inside_out {
        lexer.findings.supersede(line);
        Diagnostic::new(SyntaxMessage::UnpairedQuote, lexer.next(written.chars().next().map_or(0, char::len_utf8)))
    } else {
        Diagnostic::new(SyntaxMessage::UnclosedQuote { closing }, literal)
            .with_edit(span(literal.end, literal.end), closing)
    };
    lexer.findings.report(mistake);
    lexer.findings.suppressed_spans.add(line);
    length
}

/// The character that the text after a backslash stands for, and the text after the escape.
fn escape(text: &str) -> Option<(char, &str)> {
    let letter = text.chars().next()?;
    let character = match letter {
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        'b' => '\u{8}',
        'f' => '\u{C}',
        '\\' | '\'' | '"' | '“' | '”' | '‘' | '’' => letter,
        'u' => return unicode_escape(text),
        '0'..='7' => {
            let longest = if letter <= '3' { 3 } else { 2 };
            let length = text.bytes().take(longest).take_while(|digit| matches!(digit, b'0'..=b'7')).count();
            return Some((u8::from_str_radix(&text[..length], 8).ok()?.into(), &text[length..]));
        }
        _ => return None,
    };
    Some((character, &text[letter.len_utf8()..]))
}

/// A character beyond the first 65,536 is written as two escapes, its surrogates.
fn unicode_escape(text: &str) -> Option<(char, &str)> {
    let (first, rest) = code_unit(text)?;
    if let Some(character) = char::from_u32(first.into()) {
        return Some((character, rest));
    }
    let (second, rest) = code_unit(rest.strip_prefix('\\')?)?;
    Some((char::decode_utf16([first, second]).next()?.ok()?, rest))
}

fn code_unit(text: &str) -> Option<(u16, &str)> {
    let (digits, rest) = text.strip_prefix('u')?.split_at_checked(4)?;
    let unit = u16::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
    Some((unit, rest))
}
