//! Finds the submissions among the files and folders that a teacher names.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use tpd_base::host::{FileKind, FileSystem, locate, readable_name};

use super::listing::{is_half_of_a_case, list, meant};
use super::messages::Hindrance;
use crate::loader::fence::Fence;
use crate::loader::{self, Loader};
use crate::{lang, source};

/// The forms in which students hand in what should have been a program.
const WRONG_FORMS: &[&str] = &["doc", "docx", "odt", "rtf", "pdf", "zip", "rar", "7z", "png", "jpg", "jpeg"];

pub struct Submission {
    pub name: String,
    /// The files of one program, the main one first.
    pub paths: Vec<PathBuf>,
}

#[derive(Default)]
pub struct Found {
    pub submissions: Vec<Submission>,
    /// The files in the folders that are no programs.
    pub skipped: Vec<String>,
    /// What may be all that a student handed in: a folder without a program, or a document or an archive at the top.
    pub unmarkable: Vec<String>,
}

struct Search<'a> {
    disk: &'a dyn FileSystem,
    /// The folder that holds all the submissions, which is left out of their names.
    common: &'a Path,
    /// The real paths of what has been met, or is to be passed over.
    seen: FxHashSet<PathBuf>,
    found: Found,
}

/// Searches folders to any depth, but not the folder of `cases`, unless it is named itself.
pub fn find(disk: &dyn FileSystem, named: &[&Path], cases: &Path) -> Result<Found, Hindrance> {
    let named: Vec<_> = named.iter().map(|path| locate(disk, path)).collect();
    let common = match &named[..] {
        [folder] if disk.is_folder(folder) => folder,
        _ => Path::new(""),
    };
    let mut seen = FxHashSet::from_iter([identity(disk, &locate(disk, cases))]);
    for path in &named {
        seen.remove(&identity(disk, path));
    }
    let mut search = Search { disk, common, seen, found: Found::default() };
    for path in &named {
        require_existence(disk, path).map_err(Hindrance::unreadable(path))?;
        match search.is_new(path) {
            true if disk.is_folder(path) => search.folder(path, named.len() == 1)?,
            true => search.add(vec![path.clone()]),
            false => {}
        }
    }
    drop_used_files(disk, &mut search.found.submissions, common, cases);
    if search.found.submissions.is_empty() {
        return Err(Hindrance::NoSubmissions { path: readable_name(&named[0]) });
    }
    Ok(search.found)
}

/// A file that a submission uses is a part of it, and no submission of its own. But a whole program that is used from
/// the folder of the `class` itself is another student's, who keeps her row.
fn drop_used_files(disk: &dyn FileSystem, submissions: &mut Vec<Submission>, class: &Path, cases: &Path) {
    let parts_of = |Submission { paths, .. }: &Submission| {
        let (path, fence) = (&*paths[0], Fence::new(disk, &paths[0], cases));
        let loader = Loader { file_system: &fence, open: &[] };
        let files = lang::has_modules(&meant(path)).then(|| loader.load_paths(&[path]).ok()).flatten();
        let used = files.into_iter().flat_map(|sources| sources.files).skip(1);
        let own = used.filter(|file| path.parent() != Some(class) || lang::is_library(file));
        own.map(|file| loader::identity(&fence, file.name.as_ref())).collect::<Vec<_>>()
    };
    let all: Vec<_> = submissions.iter().map(|it| (loader::identity(disk, &it.paths[0]), parts_of(it))).collect();
    let is_used: FxHashSet<_> = all.iter().flat_map(|(_, parts)| parts).collect();
    // Files that only use one another, in a circle, all stay.
    let parts: FxHashSet<_> =
        all.iter().filter(|(own, _)| !is_used.contains(own)).flat_map(|(_, parts)| parts).collect();
    let mut are_parts = all.iter().map(|(own, _)| parts.contains(own));
    submissions.retain(|_| are_parts.next() == Some(false));
}

/// Fails with the reason why nothing is found at `path`.
fn require_existence(disk: &dyn FileSystem, path: &Path) -> io::Result<()> {
    match disk.kind(path) {
        Some(FileKind::File | FileKind::Folder) => Ok(()),
        // Opening a pipe could block. Listing it does not, and tells it from a broken link.
        Some(FileKind::Other) if disk.list(path).is_err_and(|error| error.kind() == ErrorKind::NotADirectory) => Ok(()),
        Some(FileKind::Other) | None => disk.real_path(path).map(drop),
    }
}

/// Whether the file is a TPD program that was saved as `.txt`, or with no extension.
fn is_unnamed_program(disk: &dyn FileSystem, path: &Path) -> bool {
    let begins = |line: &str| line.split_whitespace().next().is_some_and(|word| lang::in_lower_case(word) == "başla");
    (path.extension().is_none() || source::has_extension(path, &["txt"]))
        && source::read_with_bytes(disk, path).is_ok_and(|(file, _)| file.text.lines().any(begins))
}

/// Whether the file is a case or a report, and so not worth a mention among the submissions.
fn is_for_marking(path: &Path) -> bool {
    is_half_of_a_case(path) || source::has_extension(path, &["csv"])
}

/// A link to a folder is that folder. Two links to one file are two submissions.
fn identity(disk: &dyn FileSystem, path: &Path) -> PathBuf {
    let real = |path: &Path| disk.real_path(&Path::new(".").join(path)).unwrap_or_else(|_| path.to_owned());
    match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) if !disk.is_folder(path) => real(folder).join(name),
        _ => real(path),
    }
}

impl Search<'_> {
    fn is_new(&mut self, path: &Path) -> bool {
        self.seen.insert(identity(self.disk, path))
    }

    /// The folder `is_class` if it holds the work of many.
    fn folder(&mut self, folder: &Path, is_class: bool) -> Result<(), Hindrance> {
        let disk = self.disk;
        let entries = list(disk, folder).map_err(Hindrance::unreadable(folder))?;
        let paths: Vec<_> = entries.into_iter().map(|entry| entry.path).filter(|path| self.is_new(path)).collect();
        let joint = joint_program(disk, &paths);
        let (earlier, has_folders) = (self.found.submissions.len(), paths.iter().any(|path| disk.is_folder(path)));
        for path in paths {
            if joint.first() == Some(&path) {
                self.add(joint.clone());
            } else if disk.is_folder(&path) {
                self.folder(&path, false)?;
            } else if joint.contains(&path) || lang::is_declaration_file(&path) || is_for_marking(&path) {
                continue;
            } else if disk.is_file(&path)
                && (lang::has_source_extension(&meant(&path)) || is_unnamed_program(disk, &path))
            {
                self.add(vec![path]);
            } else {
                let name = self.name(&path);
                let is_homework = is_class && source::has_extension(&path, WRONG_FORMS);
                if is_homework { &mut self.found.unmarkable } else { &mut self.found.skipped }.push(name);
            }
        }
        if !is_class && !has_folders && self.found.submissions.len() == earlier {
            self.found.unmarkable.push(self.name(folder));
        }
        Ok(())
    }

    fn add(&mut self, paths: Vec<PathBuf>) {
        self.found.submissions.push(Submission { name: self.name(&paths[0]), paths });
    }

    fn name(&self, path: &Path) -> String {
        let parts = path.strip_prefix(self.common).unwrap_or(path).iter();
        parts.map(readable_name).collect::<PathBuf>().display().to_string()
    }
}

/// The files of a folder that make one program: if just one is marked as the main file, and it loads declarations.
fn joint_program(disk: &dyn FileSystem, paths: &[PathBuf]) -> Vec<PathBuf> {
    let is_part =
        |path: &&PathBuf| lang::go_together(path, path) && !lang::is_declaration_file(path) && disk.is_file(path);
    let files =
        paths.iter().filter(is_part).filter_map(|path| Some((path, source::read_with_bytes(disk, path).ok()?.0)));
    let (main, others): (Vec<_>, Vec<_>) = files.partition(|(_, file)| lang::is_marked_as_main(file));
    match &main[..] {
        [(_, file)] if !lang::included_by(file).is_empty() => {
            main.iter().chain(&others).map(|part| part.0.clone()).collect()
        }
        _ => Vec::new(),
    }
}
