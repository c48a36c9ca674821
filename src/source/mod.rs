//! Source files as people save them: from bytes to text, or to the reason why they hold no program.

pub mod positions;
pub mod saved;

use std::io::{self, Read};
use std::path::Path;

use serde::{Deserialize, Serialize};
use tpd_base::decode::decode;
use tpd_base::host::{FileSystem, OpenMode, locate, readable_name};
use tpd_base::source::SourceFile;

/// The size of the largest source file, in mebibytes.
pub const MAXIMUM_MEBIBYTES: u64 = 16;

/// How documents begin: zipped office files, older office files, PDF and rich text.
const DOCUMENT_SIGNATURES: &[&[u8]] = &[b"PK\x03\x04", b"\xD0\xCF\x11\xE0", b"%PDF-", b"{\\rtf"];

#[derive(Debug)]
pub enum Unusable {
    Unreadable(io::Error),
    TooLarge,
    Document,
    Binary,
}

/// A text file that a lesson or a case puts beside a program, for it to read.
#[derive(Clone, Serialize, Deserialize)]
pub struct DataFile {
    /// Relative to the folder of the run.
    pub name: String,
    pub text: String,
}

/// Capital and small letters count as the same.
pub fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|extension| extensions.iter().any(|known| extension.eq_ignore_ascii_case(known)))
}

/// The decoded file, and the bytes that were saved.
pub fn read_with_bytes(files: &dyn FileSystem, path: &Path) -> Result<(SourceFile, Vec<u8>), Unusable> {
    let limit = MAXIMUM_MEBIBYTES << 20;
    let mut bytes = Vec::new();
    // A pipe or a device has no size to ask for, so the limit is applied while reading.
    files
        .open(&locate(files, path), OpenMode::Read)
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
