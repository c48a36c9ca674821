//! Looks for the saved files that may use a given one. Nothing lists a project's files, so it searches nearby.

use std::path::{Path, PathBuf};

use tpd_base::host::FileSystem;

use crate::lang;

/// How many folders up, and how many down, the search goes.
const REACH: usize = 2;
/// The editor may have been opened in a home folder.
const MOST_ENTRIES: usize = 2000;

/// The TPD files in the folder of `path`, in those above it, and in those below it; the nearest first.
pub fn neighbours(files: &dyn FileSystem, path: &Path) -> Vec<PathBuf> {
    let ancestors = path.ancestors().skip(1).take(1 + REACH).enumerate();
    let mut folders: Vec<_> =
        ancestors.map(|(up, folder)| (folder.to_owned(), if up == 0 { REACH } else { 0 })).collect();
    let (mut found, mut next, mut room) = (Vec::new(), 0, MOST_ENTRIES);
    while let Some((folder, depth)) = folders.get(next).cloned() {
        let mut names = files.list(&folder).unwrap_or_default();
        names.sort();
        for name in names.iter().filter(|name| !name.as_encoded_bytes().starts_with(b".")).take(room) {
            let entry = folder.join(name);
            room -= 1;
            if lang::has_source_extension(&entry) && lang::has_modules(&entry) && files.is_file(&entry) {
                found.push(entry);
            } else if depth > 0 && files.is_folder(&entry) {
                folders.push((entry, depth - 1));
            }
        }
        next += 1;
    }
    found
}
