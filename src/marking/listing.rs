//! Lists a folder as a Turkish reader expects it, and reads the names in it as they were meant.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

use tpd_base::character::rank;
use tpd_base::host::{FileSystem, readable_name};

use crate::lang::{has_source_extension, in_lower_case};
use crate::source::has_extension;

/// What archivers and file managers leave behind, besides hidden files.
const LITTER: &[&str] = &["__MACOSX", "Thumbs.db", "desktop.ini"];
const CASE_EXTENSIONS: &[&str] = &["in", "out"];

pub struct Entry {
    pub name: String,
    pub path: PathBuf,
}

/// What a person put in the folder, in the order of the Turkish alphabet, with `2` before `10`.
pub fn list(files: &dyn FileSystem, folder: &Path) -> io::Result<Vec<Entry>> {
    let entry = |name: OsString| Entry { name: readable_name(&name), path: folder.join(name) };
    let mut entries: Vec<_> = files.list(folder)?.into_iter().map(entry).collect();
    entries.retain(|entry| !entry.name.starts_with('.') && !LITTER.contains(&entry.name.as_str()));
    entries.sort_by_cached_key(|entry| (order(&entry.name), entry.path.clone()));
    Ok(entries)
}

/// Notepad saves `ödev.tpd` as `ödev.tpd.txt`. This is the name that was meant.
pub fn meant(path: &Path) -> PathBuf {
    let bare = path.with_extension("");
    let is_known = has_source_extension(&bare) || has_extension(&bare, CASE_EXTENSIONS);
    if has_extension(path, &["txt"]) && is_known { bare } else { path.to_owned() }
}

pub fn is_half_of_a_case(path: &Path) -> bool {
    has_extension(&meant(path), CASE_EXTENSIONS)
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Piece {
    Sign(char),
    Number(u128),
    Letter(u32),
}

fn order(name: &str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for character in in_lower_case(name).chars() {
        match (character.to_digit(10), pieces.last_mut()) {
            (Some(digit), Some(Piece::Number(number))) => {
                *number = number.saturating_mul(10).saturating_add(digit.into());
            }
            (Some(digit), _) => pieces.push(Piece::Number(digit.into())),
            (None, _) if character.is_alphabetic() => pieces.push(Piece::Letter(rank(character))),
            (None, _) => pieces.push(Piece::Sign(character)),
        }
    }
    pieces
}

#[cfg(test)]
mod tests {
    use super::order;

    #[test]
    fn names_are_in_turkish_order() {
        let names =
            ["2.in", "10.in", "ali.tpd", "alican.tpd", "Can", "çağla", "Deniz", "Irmak", "ilke", "İpek", "zafer"];
        assert!(names.is_sorted_by_key(|name| order(name)));
    }
}
