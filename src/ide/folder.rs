//! The folder that the IDE works in: the only way from a request to a file.

use std::collections::VecDeque;
use std::path::{Component, Path, PathBuf};
use std::{fs, io};

use tpd_base::host::readable_name;
use tpd_runtime::system::{Disk, locate};

use super::document::Document;
use super::refusal::Refusal;
use crate::lang::has_source_extension;
use crate::saving;
use crate::source::{self, Unusable, has_extension};

/// The IDE may be started in a home folder, whose every corner need not be searched.
const MOST_ENTRIES_VISITED: usize = 20_000;

pub struct Folder {
    /// Absolute, and without symbolic links.
    root: PathBuf,
}

impl Folder {
    pub fn open(path: &Path) -> io::Result<Self> {
        let root = fs::canonicalize(locate(path))?;
        fs::read_dir(&root)?;
        Ok(Self { root })
    }

    pub fn path(&self) -> &Path {
        &self.root
    }

    pub fn name(&self) -> String {
        readable_name(self.root.file_name().unwrap_or(self.root.as_os_str()))
    }

    pub fn id(&self) -> String {
        fingerprint(self.root.as_os_str().as_encoded_bytes())
    }

    pub fn uri(&self) -> String {
        crate::lsp::uri_of(&self.root)
    }

    /// The files that can be opened, leaving out hidden ones. The search takes the nearest first.
    pub fn files(&self) -> Vec<String> {
        let (mut files, mut room) = (Vec::new(), MOST_ENTRIES_VISITED);
        let mut waiting = VecDeque::from([(self.root.clone(), String::new())]);
        while let Some((folder, prefix)) = waiting.pop_front().filter(|_| room > 0) {
            for entry in fs::read_dir(folder).into_iter().flatten().flatten().take(room) {
                room -= 1;
                let name = readable_name(entry.file_name());
                if name.starts_with('.') || name == "node_modules" {
                    continue;
                }
                let name = format!("{prefix}{name}");
                if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                    waiting.push_back((entry.path(), name + "/"));
                } else if self.resolve(&name).is_ok_and(|path| path.is_file()) {
                    files.push(name);
                }
            }
        }
        files.sort();
        files.dedup();
        files
    }

    pub fn read(&self, name: &str) -> Result<Document, Refusal> {
        load(&self.resolve(name)?).map(|(document, _)| document)
    }

    /// Saves `text` over the `version` that the editor has seen, and gives the new version.
    pub fn save(&self, name: &str, text: &str, version: Option<&str>) -> Result<String, Refusal> {
        let path = self.resolve(name)?;
        // A text that could not be opened again, such as one that is too large, is not saved.
        let decoded = as_if_read(text)?;
        match load(&path) {
            Ok((found, _)) if version != Some(&found.version) => return Err(Refusal::Conflict(found)),
            Ok((found, _)) if found.text == decoded => return Ok(found.version),
            Ok((_, old)) => saving::rewrite(&path, &old, text)?,
            // Making a deleted file again overwrites nothing.
            Err(Refusal::Missing) => {
                fs::create_dir_all(path.parent().unwrap_or(&self.root))?;
                saving::create(&path, text.as_bytes())?;
            }
            Err(refusal) => return Err(refusal),
        }
        Ok(fingerprint(&fs::read(&path)?))
    }

    /// Never replaces a file.
    pub fn rename(&self, name: &str, to: &str) -> Result<(), Refusal> {
        let (from, to) = (self.entry(name)?, self.resolve(to)?);
        match load(&to) {
            Err(Refusal::Missing) => fs::create_dir_all(to.parent().unwrap_or(&self.root))?,
            Ok((found, _)) => return Err(Refusal::Conflict(found)),
            Err(refusal) => return Err(refusal),
        }
        Ok(fs::rename(from, to)?)
    }

    pub fn delete(&self, name: &str) -> Result<(), Refusal> {
        Ok(fs::remove_file(self.entry(name)?)?)
    }

    /// The name in its folder of a file that exists. For a link, that is the link and not what it leads to.
    fn entry(&self, name: &str) -> Result<PathBuf, Refusal> {
        if !fs::metadata(self.resolve(name)?)?.is_file() {
            return Err(Refusal::NotAProgram);
        }
        Ok(locate(&self.root.join(name)))
    }

    /// The real place of a file that the editor may touch, whether or not it exists yet.
    fn resolve(&self, name: &str) -> Result<PathBuf, Refusal> {
        let relative = Path::new(name);
        if !relative.components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
            return Err(Refusal::Outside);
        }
        if !is_editable(relative) || name.contains('\0') {
            return Err(Refusal::NotAProgram);
        }
        let mut path = self.root.clone();
        for part in relative {
            path = locate(&path.join(part));
            if path.is_symlink() {
                // A broken link is refused too, since saving through it could make a file outside the folder.
                path =
                    fs::canonicalize(&path).ok().filter(|real| real.starts_with(&self.root)).ok_or(Refusal::Outside)?;
            }
        }
        if is_editable(&path) { Ok(path) } else { Err(Refusal::NotAProgram) }
    }
}

/// What reading a file that holds the editor's `text` would give.
pub fn as_if_read(text: &str) -> Result<String, Refusal> {
    if text.len() as u64 > source::MAXIMUM_MEBIBYTES << 20 {
        return Err(Refusal::TooLarge);
    }
    Ok(source::text_of(text.as_bytes())?)
}

fn is_editable(path: &Path) -> bool {
    has_source_extension(path) || has_extension(path, &["txt", "geojson"])
}

fn load(path: &Path) -> Result<(Document, Vec<u8>), Refusal> {
    // Opening a named pipe would stop the server.
    if !fs::metadata(path)?.is_file() {
        return Err(Refusal::NotAProgram);
    }
    let (file, bytes) = source::read_with_bytes(&Disk, path)?;
    Ok((Document { text: file.text, version: fingerprint(&bytes) }, bytes))
}

impl From<Unusable> for Refusal {
    fn from(why: Unusable) -> Self {
        match why {
            Unusable::Unreadable(error) => error.into(),
            Unusable::TooLarge => Self::TooLarge,
            Unusable::Document | Unusable::Binary => Self::NotAProgram,
        }
    }
}

/// FNV-1a. Browsers keep unsaved work under these, so they must not change with a library's version.
fn fingerprint(bytes: &[u8]) -> String {
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
    format!("{:016x}", bytes.iter().fold(0xCBF2_9CE4_8422_2325, step))
}
