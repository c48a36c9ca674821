//! Writes a file whole or not at all, and in the form in which its author saved it.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use tempfile::NamedTempFile;
use tpd_base::decode::decode;
use tpd_runtime::system::{self, Access};

use crate::source::saved::Saved;

/// A hidden file beside `path` that holds `bytes`, ready to take its place.
pub fn draft(path: &Path, bytes: &[u8], access: Access) -> io::Result<NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    let mut draft = tempfile::Builder::new().prefix(".tpdc").permissions(access.permissions()).tempfile_in(folder)?;
    draft.write_all(bytes)?;
    Ok(draft)
}

/// Gives `text` to the file that holds the bytes `old`. Its permissions, encoding, line ends and symbolic links stay.
pub fn rewrite(path: &Path, old: &[u8], text: &str) -> io::Result<()> {
    let path = fs::canonicalize(path)?;
    let existing = fs::metadata(&path)?;
    if !existing.is_file() {
        return Err(io::ErrorKind::Unsupported.into());
    }
    // Renaming asks only the folder's permission, and would replace a read-only file.
    OpenOptions::new().write(true).open(&path)?;
    let draft = draft(&path, &encode_like(old, text), Access::Private)?;
    system::copy_access(&existing, draft.as_file());
    draft.as_file().sync_all()?;
    draft.persist(&path)?;
    Ok(())
}

/// Makes a file, unless its name is taken.
pub fn create(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = draft(path, bytes, Access::Ordinary)?;
    draft.as_file().sync_all()?;
    draft.persist_noclobber(path)?;
    Ok(())
}

/// `text` with the encoding, byte order mark and line ends of `old`, or in UTF-8 if it would not read back the same.
fn encode_like(old: &[u8], text: &str) -> Vec<u8> {
    let encoding = Saved::new(old, &decode(old)).encoding.unwrap_or(UTF_8);
    let (mark, rest) = old.split_at(Encoding::for_bom(old).map_or(0, |(_, length)| length));
    let lines = text.replace("\r\n", "\n").replace('\n', line_end(&encoding.decode_without_bom_handling(rest).0));
    let mut bytes = mark.to_vec();
    if encoding == UTF_16LE {
        bytes.extend(lines.encode_utf16().flat_map(u16::to_le_bytes));
    } else if encoding == UTF_16BE {
        bytes.extend(lines.encode_utf16().flat_map(u16::to_be_bytes));
    } else {
        bytes.extend_from_slice(&encoding.encode(&lines).0);
    }
    if decode(&bytes) == decode(lines.as_bytes()) { bytes } else { lines.into_bytes() }
}

/// How the first line ends.
fn line_end(text: &str) -> &'static str {
    let rest = text.trim_start_matches(|character| character != '\r' && character != '\n');
    ["\r\n", "\r"].into_iter().find(|line_end| rest.starts_with(line_end)).unwrap_or("\n")
}
