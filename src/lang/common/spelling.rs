//! When two words are the same word, and when one is a misspelling of the other.

use tpd_base::character::{lower_case, plain_letter};

/// What is left of the dot of `İ` after software that knows no Turkish has put it in lower case.
const COMBINING_DOT: char = '\u{307}';

fn letters(word: &str) -> impl Iterator<Item = char> {
    word.chars().filter(|&letter| letter != COMBINING_DOT)
}

/// The word in lower case, the Turkish way.
pub fn fold(word: &str) -> String {
    letters(word).map(lower_case).collect()
}

/// The folded word with every `ı` dotted. Words that [`fit`] have the same one, so it serves as the key of a table.
pub fn dotted(word: &str) -> String {
    letters(word).map(lower_case).map(|letter| if letter == 'ı' { 'i' } else { letter }).collect()
}

pub fn same(one: &str, other: &str) -> bool {
    letters(one).map(lower_case).eq(letters(other).map(lower_case))
}

/// Whether the words are the same once a capital `I` in either may also stand for `i`.
pub fn fit(one: &str, other: &str) -> bool {
    letters(one).count() == letters(other).count()
        && letters(one).zip(letters(other)).all(|(a, b)| {
            lower_case(a) == lower_case(b) || (a == 'I' && lower_case(b) == 'i') || (b == 'I' && lower_case(a) == 'i')
        })
}

/// The first candidate that is the [`same`] as `word`; failing that, one that [`fit`]s, if no other name does.
pub fn choose<'a, T>(word: &str, candidates: impl Iterator<Item = (&'a str, T)> + Clone) -> Option<T> {
    if let Some((_, exact)) = candidates.clone().find(|(spelling, _)| same(word, spelling)) {
        return Some(exact);
    }
    let mut fitting = candidates.filter(|(spelling, _)| fit(word, spelling));
    let (spelling, chosen) = fitting.next()?;
    fitting.all(|(other, _)| same(spelling, other)).then_some(chosen)
}

/// The folded word as it is typed on a keyboard without Turkish letters.
pub fn plain(word: &str) -> String {
    letters(word).map(plain_letter).collect()
}

/// The candidate that `word` is most likely a misspelling of.
pub fn closest<'a>(word: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    const MOST_SLIPS: usize = 2;
    const LONGEST_WORD: usize = 64;
    let word = Some(plain(word)).filter(|word| word.len() <= LONGEST_WORD)?;
    let allowed = (word.chars().count() / 4).min(MOST_SLIPS);
    candidates
        .map(|candidate| (plain(candidate), candidate))
        .filter(|(spelling, _)| spelling.len().abs_diff(word.len()) <= allowed)
        .map(|(spelling, candidate)| (strsim::osa_distance(&word, &spelling), candidate))
        .filter(|&(distance, _)| distance <= allowed)
        .min()
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_capital_i_is_dotless_unless_that_finds_nothing() {
        let pick = |word, names: &[&'static str]| choose(word, names.iter().map(|&name| (name, name)));
        assert_eq!(pick("SINIR", &["sinir", "sınır"]), Some("sınır"));
        assert_eq!(pick("SINIR", &["sinir"]), Some("sinir"));
        assert_eq!(pick("SINIR", &["sinir", "sınir"]), None);
        assert_eq!(pick("sınır", &["sinir"]), None);
        assert_eq!(pick("insert", &["Insert"]), Some("Insert"));
    }

    #[test]
    fn only_near_words_are_proposed() {
        assert_eq!(closest("topalm", ["sayaç", "toplam"].into_iter()), Some("toplam"));
        assert_eq!(closest("x", ["y"].into_iter()), None);
    }
}
