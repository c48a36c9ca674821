//! Compares what a program printed with what it should have.

use serde::{Deserialize, Serialize};
use tpd_base::shorten::quotable;

/// How many characters of a line are shown, and how many of those may come before the first that differs.
const SHOWN: usize = 70;
const LEAD: usize = 50;

/// The first line that differs, short and harmless enough to show. `None` stands for the end of the output.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Difference {
    /// Counted from 1.
    pub line: usize,
    pub expected: Option<String>,
    pub found: Option<String>,
}

/// Blanks at the end of a line, and blank lines at the end, do not count. Both texts are decoded ones.
pub fn first_difference(expected: &str, found: &str) -> Option<Difference> {
    let [mut expected, mut found] = [expected, found].map(|text| text.trim_end().lines().map(str::trim_end));
    let pairs = std::iter::from_fn(|| Some([expected.next(), found.next()]).filter(|pair| *pair != [None, None]));
    let (index, pair) = pairs.enumerate().find(|(_, [expected, found])| expected != found)?;
    let [one, other] = pair.map(|line| line.unwrap_or_default().chars());
    let skipped = one.zip(other).take_while(|(one, other)| one == other).count().saturating_sub(LEAD);
    let [expected, found] = pair.map(|line| line.map(|line| excerpt(line, skipped)));
    Some(Difference { line: index + 1, expected, found })
}

fn excerpt(line: &str, skipped: usize) -> String {
    let start = line.char_indices().nth(skipped).map_or(line.len(), |(at, _)| at);
    format!("{}{}", if skipped > 0 { "…" } else { "" }, quotable(&line[start..], SHOWN))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn differs(line: usize, expected: Option<&str>, found: Option<&str>) -> Option<Difference> {
        Some(Difference { line, expected: expected.map(str::to_owned), found: found.map(str::to_owned) })
    }

    #[test]
    fn only_trailing_blanks_are_forgiven() {
        assert_eq!(first_difference("a\nb\n", "a \t\nb\n\n \n"), None);
        assert_eq!(first_difference("", "\n"), None);
        assert_eq!(first_difference("a b", "a  b"), differs(1, Some("a b"), Some("a  b")));
        assert_eq!(first_difference("a", " a"), differs(1, Some("a"), Some(" a")));
        assert_eq!(first_difference("a\nb", "a\n\nb"), differs(2, Some("b"), Some("")));
    }

    #[test]
    fn either_output_may_end_early() {
        assert_eq!(first_difference("a\nb", "a\n"), differs(2, Some("b"), None));
        assert_eq!(first_difference("a", "a\nb"), differs(2, None, Some("b")));
    }

    #[test]
    fn a_long_line_is_shown_where_it_differs() {
        let (same, shown) = ("ş".repeat(500), format!("…{}", "ş".repeat(LEAD)));
        let found = first_difference(&format!("{same}1"), &format!("{same}\x1b"));
        assert_eq!(found, differs(1, Some(&format!("{shown}1")), Some(&format!("{shown}\\u{{1b}}"))));
    }
}
