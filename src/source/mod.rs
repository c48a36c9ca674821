//! Source files as people save them: from bytes to text, or to the reason why they hold no program.

pub mod positions;
pub mod saved;
pub mod writing;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use tpd_base::decode::decode;
use tpd_base::host::readable_name;
use tpd_base::source::SourceFile;
use tpd_runtime::system::locate;

/// The size of the largest source file, in mebibytes.
pub const MAXIMUM_MEBIBYTES: u64 = 16;

pub const EXTENSIONS: &[&str] = &["tpd", "tup", "tepl", "bashy", "volcan", "irce"];

/// How documents begin: zipped office files, older office files, PDF and rich text.
const DOCUMENT_SIGNATURES: &[&[u8]] = &[b"PK\x03\x04", b"\xD0\xCF\x11\xE0", b"%PDF-", b"{\\rtf"];

#[derive(Debug)]
pub enum Unusable {
    Unreadable(io::Error),
    TooLarge,
    Document,
    Binary,
}

/// Whether the name of `path` marks it as a program.
pub fn has_source_extension(path: &Path) -> bool {
    has_extension(path, EXTENSIONS)
}

/// Case does not count.
pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|extension| extensions.iter().any(|known| extension.eq_ignore_ascii_case(known)))
}

/// A file that a program names. Nothing but a plain source file is opened, since a pipe or a device could block.
pub fn read_included(path: &Path) -> Option<(String, Vec<u8>)> {
    let (file, bytes) =
        (has_source_extension(path) && locate(path).is_file()).then(|| read_with_bytes(path).ok())??;
    Some((file.text, bytes))
}

pub fn read_with_bytes(path: &Path) -> Result<(SourceFile, Vec<u8>), Unusable> {
    let limit = MAXIMUM_MEBIBYTES << 20;
    let mut bytes = Vec::new();
    // A pipe or a device has no size to ask for, so the limit is applied while reading.
    File::open(locate(path))
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .map_err(Unusable::Unreadable)?;
    if bytes.len() as u64 > limit {
        return Err(Unusable::TooLarge);
    }
    Ok((SourceFile { name: readable_name(path), text: text_of(&bytes)? }, bytes))
}

pub fn text_of(bytes: &[u8]) -> Result<String, Unusable> {
    if DOCUMENT_SIGNATURES.iter().any(|signature| bytes.starts_with(signature)) {
        return Err(Unusable::Document);
    }
    let text = decode(bytes);
    if text.contains('\0') { Err(Unusable::Binary) } else { Ok(text) }
}
