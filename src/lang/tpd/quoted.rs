//! Reads character and text literals, whose escapes are Java's.

use super::syntax::{Literal, span};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;

/// The literal at `start` and its length, if a quotation mark is there.
pub fn read(text: &str, start: usize, diagnostics: &mut Vec<Diagnostic>) -> Option<(Literal, usize)> {
    let opening = text[start..].chars().next()?;
    let (closing, is_text) = match opening {
        '"' => ('"', true),
        '“' | '”' => ('”', true),
        '\'' => ('\'', false),
        '‘' | '’' => ('’', false),
        _ => return None,
    };
    let mut rest = &text[start + opening.len_utf8()..];
    let offset = |rest: &str| (text.len() - rest.len()) as u32;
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
            bad_escape.get_or_insert(span(before, offset(rest) + letter.map_or(0, char::len_utf8) as u32));
        }
    };

    let whole = span(start as u32, offset(rest));
    let mut characters = content.chars();
    let literal = match (bad_escape, characters.next(), characters.next()) {
        _ if !is_closed => Err((SyntaxMessage::UnclosedQuote { closing }, whole)),
        (Some(at), ..) => Err((SyntaxMessage::UnknownEscape { escape: text[at.range()].into() }, at)),
        _ if is_text => Ok(Literal::Text(content)),
        (_, Some(only), None) => Ok(Literal::Character(only)),
        (_, None, _) => Err((SyntaxMessage::EmptyCharacter, whole)),
        _ => Err((SyntaxMessage::LongCharacter { count: content.chars().count() }, whole)),
    };
    let literal = literal.unwrap_or_else(|(message, at)| {
        diagnostics.push(Diagnostic::new(message, at));
        Literal::Broken
    });
    Some((literal, whole.range().len()))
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
