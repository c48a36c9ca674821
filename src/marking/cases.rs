//! Reads a folder of cases: `NAME.in`, `NAME.out`, `NAME.svg`, and the data files that programs may open.

use std::io::Read;
use std::path::Path;

use tpd_base::decode::decode;
use tpd_base::host::{FileSystem, OpenMode, locate, readable_name};

use super::listing::{Entry, is_half_of_a_case, list, meant};
use super::messages::Hindrance;
use super::{Case, read_picture};
use crate::lang;
use crate::source::{self, DataFile};

/// Without a limit, a link to a folder above itself would be followed for ever.
const DEEPEST_FOLDER: usize = 8;

/// The cases, and the files that all of them share.
pub fn read(disk: &dyn FileSystem, folder: &Path) -> Result<(Vec<Case>, Vec<DataFile>), Hindrance> {
    if disk.is_file(&locate(disk, folder)) {
        let parent = folder.parent().filter(|parent| *parent != "").unwrap_or(Path::new("."));
        return Err(Hindrance::CasesInFile { path: readable_name(folder), folder: readable_name(parent) });
    }
    let entries = list(disk, &locate(disk, folder)).map_err(Hindrance::unreadable(folder))?;
    let halves = |extension| entries.iter().filter_map(move |entry| Some((case_name(entry, extension)?, entry)));
    if let Some((name, input)) = halves("in").find(|(name, _)| halves("out").all(|(other, _)| other != *name)) {
        return Err(Hindrance::LoneInput { path: readable_name(&input.path), missing: format!("{name}.out") });
    }
    let mut cases = Vec::new();
    for (name, expected) in halves("out") {
        let input = halves("in").find(|(other, _)| *other == name).map(|(_, input)| text(disk, &input.path));
        let mut files = Vec::new();
        if let Some(own) = entries.iter().find(|entry| entry.name == name && disk.is_folder(&entry.path)) {
            collect(disk, &own.path, Path::new(""), &mut files)?;
        }
        let (input, expected) = (input.transpose()?.unwrap_or_default(), text(disk, &expected.path)?);
        // Any other picture is just a data file.
        let drawing = halves("svg").find(|(other, svg)| *other == name && disk.is_file(&svg.path));
        let drawing =
            drawing.map(|(_, svg)| text(disk, &svg.path)).transpose()?.filter(|svg| read_picture(svg).is_some());
        cases.push(Case { name: name.to_owned(), input, expected, drawing, files });
    }
    if cases.is_empty() {
        return Err(Hindrance::NoCases { path: readable_name(folder) });
    }
    // An expected picture is an answer, like an expected output, so no run may read it.
    let is_answer = |entry: &Entry| {
        case_name(entry, "svg").is_some_and(|name| cases.iter().any(|case| case.name == name && case.drawing.is_some()))
    };
    let others: Vec<_> = entries.iter().filter(|entry| !is_half_of_a_case(&entry.path) && !is_answer(entry)).collect();
    Ok((cases, others.into_iter().filter_map(|entry| data_file(disk, entry, Path::new(""))).collect::<Result<_, _>>()?))
}

fn case_name<'a>(entry: &'a Entry, extension: &str) -> Option<&'a str> {
    let (name, found) = entry.name.get(..meant(Path::new(&entry.name)).as_os_str().len())?.rsplit_once('.')?;
    found.eq_ignore_ascii_case(extension).then_some(name)
}

fn text(disk: &dyn FileSystem, path: &Path) -> Result<String, Hindrance> {
    let mut bytes = Vec::new();
    disk.open(path, OpenMode::Read)
        .and_then(|mut file| file.read_to_end(&mut bytes))
        .map_err(Hindrance::unreadable(path))?;
    Ok(decode(&bytes))
}

fn collect(disk: &dyn FileSystem, folder: &Path, inside: &Path, files: &mut Vec<DataFile>) -> Result<(), Hindrance> {
    for entry in list(disk, folder).map_err(Hindrance::unreadable(folder))? {
        if disk.is_folder(&entry.path) && inside.iter().count() < DEEPEST_FOLDER {
            collect(disk, &entry.path, &inside.join(&entry.name), files)?;
        }
        files.extend(data_file(disk, &entry, inside).transpose()?);
    }
    Ok(())
}

/// `None` for programs, such as the teacher's own solution, and for whatever is not text.
fn data_file(disk: &dyn FileSystem, entry: &Entry, inside: &Path) -> Option<Result<DataFile, Hindrance>> {
    if !disk.is_file(&entry.path) || lang::has_source_extension(&meant(&entry.path)) {
        return None;
    }
    match source::read_with_bytes(disk, &entry.path) {
        Ok((file, _)) => Some(Ok(DataFile { name: readable_name(inside.join(&entry.name)), text: file.text })),
        Err(source::Unusable::Unreadable(error)) => Some(Err(Hindrance::unreadable(&entry.path)(error))),
        Err(_) => None,
    }
}
