//! The explanation of each message code, with a wrong and a corrected program.

mod entry;
pub mod page;

use std::sync::LazyLock;

use tpd_base::message::Language;

pub use self::entry::{Entry, Example};

/// The contents of every file in `texts/`.
const TEXTS: &[&str] = include!(concat!(env!("OUT_DIR"), "/explanations.rs"));

/// Every explanation, in the order of the codes.
pub fn all() -> &'static [Entry<'static>] {
    static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| {
        // The tests refuse a malformed entry.
        let mut entries: Vec<_> = TEXTS.iter().flat_map(|text| entry::parse(text)).flatten().collect();
        entries.sort_by_key(|entry| entry.code);
        entries
    });
    &ENTRIES
}

/// Takes a code in any case, also as it is copied from a message: `hata[H403]:`.
pub fn find(written: &str) -> Option<&'static Entry<'static>> {
    let code = bare(written);
    all().iter().find(|entry| entry.code == code)
}

/// A code that `written` may be a slip for, such as `H403` for `403` or `H4O3`.
pub fn meant_by(written: &str) -> Option<&'static str> {
    let code = bare(written).replace('O', "0");
    let digits = code.trim_start_matches(char::is_alphabetic);
    let mut candidates = all().iter().map(|entry| entry.code).filter(|known| known[1..] == *digits);
    candidates.clone().find(|known| *known == code).or_else(|| candidates.next())
}

fn bare(written: &str) -> String {
    let code = written.rsplit_once('[').map_or(written, |(_, code)| code);
    code.trim_matches(|character: char| !character.is_alphanumeric()).to_ascii_uppercase()
}

impl Entry<'_> {
    pub fn text(&self, language: Language) -> &str {
        language.pick(self.text.each_ref().map(String::as_str))
    }

    /// The first sentence of the text.
    pub fn summary(&self, language: Language) -> &str {
        let text = self.text(language);
        let is_outside_code = |at: &usize| text[..*at].matches('`').count().is_multiple_of(2);
        text.match_indices(". ").map(|(at, _)| at).find(is_outside_code).map_or(text, |at| &text[..=at])
    }
}
