//! The order and the case of characters, and how they are quoted.

use std::fmt::{self, Write};

/// Each Turkish letter outside ASCII, with the letter that it follows in the alphabet.
const TURKISH_LETTERS: [(char, char); 12] = [
    ('Ç', 'C'),
    ('Ğ', 'G'),
    ('İ', 'I'),
    ('Ö', 'O'),
    ('Ş', 'S'),
    ('Ü', 'U'),
    ('ç', 'c'),
    ('ğ', 'g'),
    ('ı', 'h'),
    ('ö', 'o'),
    ('ş', 's'),
    ('ü', 'u'),
];

/// Only the characters up to the last Turkish letter change places.
const REORDERED: usize = 'ş' as usize + 1;
const SURROGATES: std::ops::Range<u32> = 0xD800..0xE000;
const SURROGATE_COUNT: u32 = SURROGATES.end - SURROGATES.start;

static CODE_OF_RANK: [u16; REORDERED] = {
    let mut codes = [0; REORDERED];
    let (mut code, mut rank) = (0, 0);
    while rank < REORDERED {
        let (mut is_turkish, mut follower, mut letter) = (false, None, 0);
        while letter < TURKISH_LETTERS.len() {
            let (turkish, before) = TURKISH_LETTERS[letter];
            is_turkish |= turkish as u16 == code;
            if before as u16 == code {
                follower = Some(turkish as u16);
            }
            letter += 1;
        }
        if !is_turkish {
            codes[rank] = code;
            rank += 1;
        }
        if let Some(follower) = follower {
            codes[rank] = follower;
            rank += 1;
        }
        code += 1;
    }
    codes
};

static RANK_OF_CODE: [u16; REORDERED] = {
    let mut ranks = [0; REORDERED];
    let mut rank = 0;
    while (rank as usize) < REORDERED {
        ranks[CODE_OF_RANK[rank as usize] as usize] = rank;
        rank += 1;
    }
    ranks
};

/// A character's place in the language's order, counted from 0 without gaps. ASCII and the Turkish alphabet come
/// first, so their ranks fit in a byte.
#[inline]
pub fn rank(character: char) -> u32 {
    let code = u32::from(character);
    match RANK_OF_CODE.get(code as usize) {
        Some(&rank) => rank.into(),
        None if code < SURROGATES.start => code,
        None => code - SURROGATE_COUNT,
    }
}

/// The inverse of [`rank`]. A number that is no rank gives the replacement character.
#[inline]
pub fn from_rank(rank: u32) -> char {
    let code = match CODE_OF_RANK.get(rank as usize) {
        Some(&code) => code.into(),
        None if rank < SURROGATES.start => rank,
        None => rank.saturating_add(SURROGATE_COUNT),
    };
    char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// Writes the characters between two `quote`s, escaped so that the result is a literal.
pub fn write_quoted(characters: impl IntoIterator<Item = char>, quote: char, out: &mut impl Write) -> fmt::Result {
    out.write_char(quote)?;
    for character in characters {
        match character {
            '\n' => out.write_str("\\n"),
            '\t' => out.write_str("\\t"),
            '\r' => out.write_str("\\r"),
            '\u{8}' => out.write_str("\\b"),
            '\u{c}' => out.write_str("\\f"),
            _ if character == quote || character == '\\' => write!(out, "\\{character}"),
            _ if character.is_control() => write!(out, "\\u{:04X}", u32::from(character)),
            _ => out.write_char(character),
        }?;
    }
    out.write_char(quote)
}

/// The Turkish way, here and in the next.
pub fn upper_case(character: char) -> char {
    if character == 'i' { 'İ' } else { only(character.to_uppercase()).unwrap_or(character) }
}

pub fn lower_case(character: char) -> char {
    match character {
        'I' => 'ı',
        'İ' => 'i',
        _ => only(character.to_lowercase()).unwrap_or(character),
    }
}

/// A letter such as `ß`, whose other case is two letters, stays as it is.
fn only(mut letters: impl ExactSizeIterator<Item = char>) -> Option<char> {
    if letters.len() == 1 { letters.next() } else { None }
}

/// The letter in lower case, as it is typed on a keyboard without Turkish letters.
pub fn plain_letter(letter: char) -> char {
    match lower_case(letter) {
        'ç' => 'c',
        'ğ' => 'g',
        'ı' => 'i',
        'ö' => 'o',
        'ş' => 's',
        'ü' => 'u',
        other => other,
    }
}

/// White space, and the invisible characters that come with pasted text.
#[inline]
pub fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranks_number_every_character_once() {
        let count = u32::try_from(('\0'..=char::MAX).count()).unwrap();
        assert!(('\0'..=char::MAX).all(|character| rank(character) < count && from_rank(rank(character)) == character));
    }

    #[test]
    fn the_alphabet_is_in_order_and_fits_in_a_byte() {
        let order = " 9ABCÇDEFGĞHIİJKLMNOÖPQRSŞTUÜVWXYZ_abcçdefgğhıijklmnoöpqrsştuüvwxyz~âé";
        assert!(order.chars().map(rank).is_sorted());
        assert_eq!(rank('\u{7f}'), 127 + 12);
    }

    #[test]
    fn quoting_escapes_only_what_it_must() {
        let mut quoted = String::new();
        write_quoted("ç'\"\\\n\u{1}".chars(), '"', &mut quoted).unwrap();
        assert_eq!(quoted, r#""ç'\"\\\n\u0001""#);
    }
}
