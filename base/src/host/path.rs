//! Finds a file whose name looks like the one asked for, but is stored in other bytes.
//!
//! A folder copied from a Mac has decomposed letters in its names, and one from an old archive has Windows-1254 or
//! code page 857.

use std::ffi::OsStr;
use std::path::{Component, Path, PathBuf};

use super::FileSystem;
use crate::decode::decode;

/// The Turkish letters of code page 857, in which Windows names the files of a zip. Windows-1254 has its own elsewhere.
#[rustfmt::skip]
const DOS_LETTERS: [(u8, char); 12] = [
    (0x80, 'Ç'), (0x87, 'ç'), (0xA6, 'Ğ'), (0xA7, 'ğ'), (0x98, 'İ'), (0x8D, 'ı'),
    (0x99, 'Ö'), (0x94, 'ö'), (0x9E, 'Ş'), (0x9F, 'ş'), (0x9A, 'Ü'), (0x81, 'ü'),
];

/// A name or a whole path, as a person reads it. Each part of a path may have an encoding of its own.
pub fn readable_name(name: impl AsRef<OsStr>) -> String {
    name.as_ref().as_encoded_bytes().split(|&byte| byte == b'/').map(readable_part).collect::<Vec<_>>().join("/")
}

fn readable_part(name: &[u8]) -> String {
    let dos_letter = |&byte: &u8| match byte.is_ascii() {
        true => Some(char::from(byte)),
        false => DOS_LETTERS.iter().find(|letter| letter.0 == byte).map(|letter| letter.1),
    };
    let from_dos = str::from_utf8(name).is_err().then(|| name.iter().map(dos_letter).collect());
    from_dos.flatten().unwrap_or_else(|| decode(name))
}

/// `path`, with each part that does not exist replaced by the only name in its folder that reads the same.
pub fn locate(files: &dyn FileSystem, path: &Path) -> PathBuf {
    if path.as_os_str().is_ascii() || files.kind(path).is_some() {
        return path.to_owned();
    }
    let mut found = PathBuf::new();
    for part in path {
        let exact = found.join(part);
        found = if files.kind(&exact).is_some() { exact } else { namesake(files, &found, part).unwrap_or(exact) };
    }
    // Joining the parts drops a final slash, which the system must still see.
    if path.as_os_str().as_encoded_bytes().ends_with(b"/") { found.join("") } else { found }
}

fn namesake(files: &dyn FileSystem, folder: &Path, name: &OsStr) -> Option<PathBuf> {
    let wanted = readable_name(name);
    let names = files.list(&Path::new(".").join(folder)).ok()?.into_iter();
    let mut alike = names.filter(|other| readable_name(other) == wanted);
    let first = alike.next()?;
    alike.next().is_none().then(|| folder.join(first))
}

/// The path without its `.` and `..` parts. It goes by the spelling alone, and knows nothing of links.
pub fn normalised(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if normal.file_name().is_some() => _ = normal.pop(),
            part => normal.push(part),
        }
    }
    normal
}
