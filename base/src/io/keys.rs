//! The names of keys, from the characters that a terminal sends for them.

const ESCAPE: char = '\u{1b}';

/// Takes the characters of one key from `next`, which gives `None` when no more have arrived. Keys without a name, such
/// as F1, are passed over.
pub fn next_key(mut next: impl FnMut() -> Option<char>) -> Option<String> {
    loop {
        let name = match next()? {
            ' ' => "boşluk",
            '\n' | '\r' => "enter",
            // An arrow is `ESC [` or `ESC O`, perhaps some parameters, and a final letter (ECMA-48).
            ESCAPE if matches!(next(), Some('[' | 'O')) => {
                match std::iter::from_fn(&mut next).find(|last| ('@'..='~').contains(last))? {
                    'A' => "yukarı",
                    'B' => "aşağı",
                    'C' => "sağ",
                    'D' => "sol",
                    _ => continue,
                }
            }
            other if other.is_control() => continue,
            other => return Some(other.into()),
        };
        return Some(name.to_owned());
    }
}

#[test]
fn sequences_become_names_and_nameless_keys_vanish() {
    let mut typed = "a \n\u{1b}[A\u{1b}OB\u{1b}[15~\u{1b}[1;5C\u{7f}\u{1b}[DŞ\u{1b}".chars();
    let keys: Vec<_> = std::iter::from_fn(|| next_key(|| typed.next())).collect();
    assert_eq!(keys, ["a", "boşluk", "enter", "yukarı", "aşağı", "sağ", "sol", "Ş"]);
}
