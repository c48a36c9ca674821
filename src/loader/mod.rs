//! Gathers the files of one program: those that it is given, those that they ask for, and so on.
//!
//! The command line, the language server, the IDE's worker and marking all load programs here. A file that is asked for
//! but cannot be loaded is simply left out; the front end then reports it, at the place that asks for it.

pub mod fence;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use tpd_base::host::{FileSystem, locate, normalised};
use tpd_base::source::SourceFile;

use crate::lang::{self, Aliases, Checked};
use crate::source::{self, Unusable};

/// How many files a program can ask for, besides those that the loader is given.
const MOST_INCLUDED_FILES: usize = 1000;

pub struct Loader<'a> {
    /// To keep a program within certain folders, give a file system that refuses the others.
    pub file_system: &'a dyn FileSystem,
    /// The texts that an editor has open, named by their paths. They take the place of what is saved there.
    pub open: &'a [&'a SourceFile],
}

/// The files of one program.
#[derive(Default, Serialize, Deserialize)]
pub struct Sources {
    /// Those that the loader was given, and then the others in the order in which they were first asked for.
    pub files: Vec<SourceFile>,
    pub aliases: Aliases,
    /// The bytes from which each file was decoded.
    #[serde(skip)]
    pub saved: Vec<Vec<u8>>,
    /// The [`identity`] of every file that was asked for, found or not. A change to one of them may change the program.
    #[serde(skip)]
    pub requested: FxHashSet<PathBuf>,
}

impl Sources {
    /// A program that is in no folder, and so can load nothing.
    pub fn alone(file: SourceFile) -> Self {
        Self { saved: vec![file.text.clone().into_bytes()], files: vec![file], ..Self::default() }
    }

    /// It needs a large stack, as [`lang::check`] does.
    pub fn check(&self) -> Checked {
        lang::check_with_aliases(&self.files, &self.aliases)
    }

    /// Gives the position of the new file.
    fn push(&mut self, file: SourceFile, saved: Vec<u8>) -> usize {
        self.files.push(file);
        self.saved.push(saved);
        self.files.len() - 1
    }
}

impl Loader<'_> {
    /// The program in the files that a user names. It fails with the first of those that cannot be used.
    pub fn load_paths<'p>(&self, paths: &[&'p Path]) -> Result<Sources, (&'p Path, Unusable)> {
        let mut sources = Sources::default();
        for &path in paths {
            let (file, saved) = source::read_with_bytes(self.file_system, path).map_err(|why| (path, why))?;
            sources.push(file, saved);
        }
        Ok(self.complete(sources, lang::included_by))
    }

    /// The program whose first file an editor holds. The file's name is its path, but it need not have been saved.
    pub fn load_text(&self, file: SourceFile) -> Sources {
        self.complete(Sources::alone(file), lang::included_by)
    }

    /// Adds the files that are asked for, breadth first. `included_by` gives the paths that one file asks for.
    fn complete(&self, mut sources: Sources, included_by: impl Fn(&SourceFile) -> Vec<String>) -> Sources {
        let identity = |name: &str| identity(self.file_system, Path::new(name));
        let most_files = sources.files.len() + MOST_INCLUDED_FILES;
        let mut positions = FxHashMap::default();
        for (position, file) in sources.files.iter().enumerate() {
            positions.entry(identity(&file.name)).or_insert(position);
        }
        let (mut next, mut seen) = (0, FxHashSet::default());
        while let Some(includer) = sources.files.get(next) {
            for name in included_by(includer) {
                if !lang::has_source_extension(name.as_ref()) || !seen.insert(name.clone()) {
                    continue;
                }
                let wanted = identity(&name);
                let position = match positions.get(&wanted) {
                    Some(&known) => Some(known),
                    None if sources.files.len() == most_files => None,
                    None => self.read(&name, &wanted).map(|(file, saved)| sources.push(file, saved)),
                };
                if let Some(position) = position {
                    positions.insert(wanted.clone(), position);
                    if sources.files[position].name != name {
                        sources.aliases.insert(name, position);
                    }
                }
                sources.requested.insert(wanted);
            }
            next += 1;
        }
        sources
    }

    fn read(&self, name: &str, wanted: &Path) -> Option<(SourceFile, Vec<u8>)> {
        let (files, path) = (self.file_system, Path::new(name));
        let (text, saved) = match self.open.iter().find(|open| identity(files, open.name.as_ref()) == wanted) {
            Some(open) => (open.text.clone(), open.text.clone().into_bytes()),
            // Opening a pipe or a device could block for ever.
            None if !files.is_file(&locate(files, path)) => return None,
            None => source::read_with_bytes(files, path).map(|(file, saved)| (file.text, saved)).ok()?,
        };
        Some((SourceFile { name: name.to_owned(), text }, saved))
    }
}

/// What all the paths to one file have in common. For a file that is not saved, only its folder can be looked up.
pub fn identity(files: &dyn FileSystem, path: &Path) -> PathBuf {
    let path = Path::new(".").join(locate(files, path));
    let in_real_folder = || Some(files.real_path(path.parent()?).ok()?.join(path.file_name()?));
    files.real_path(&path).ok().or_else(in_real_folder).unwrap_or_else(|| normalised(&path))
}
