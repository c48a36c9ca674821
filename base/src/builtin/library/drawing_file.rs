//! Saves a drawing that no sheet has shown.

use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};

use crate::drawing::{Drawing, Picture, svg};
use crate::host::{FileKind, FileSystem, Host, OpenMode, readable_name};
use crate::io::{IoError, IoFault, reason};
use crate::message::{Language, phrase};

/// Writes the file that `TPD_DRAWING` names, or else one named after the `source`, and says where it is.
pub fn save(drawing: &mut Drawing, host: &dyn Host, source: &str, language: Language) -> Result<(), IoError> {
    let chosen = host.setting("TPD_DRAWING").filter(|path| !path.is_empty());
    let path = chosen.map_or_else(|| usual_path(host.files(), source), PathBuf::from);
    let name = readable_name(&path);
    write(&drawing.picture, host.files(), &path).map_err(|error| IoFault::WriteFailed {
        target: phrase(format!("Çizimi `{name}` dosyasına"), format!("the drawing to `{name}`")),
        reason: reason(&error),
    })?;
    if drawing.path.replace(path.clone()) != Some(path) {
        let lines = [format!("Çizim `{name}` dosyasına kaydedildi."), format!("The drawing was saved as `{name}`.")];
        host.console().inform(&language.pick(lines));
    }
    Ok(())
}

fn write(picture: &Picture, files: &dyn FileSystem, path: &Path) -> io::Result<()> {
    let mut file = BufWriter::new(files.open(path, OpenMode::Write)?);
    svg::write(picture, &mut file)?;
    file.flush()
}

/// `ev.svg` for `ev.tpd`. If something else has that name, `ev-2.svg`, and so on.
fn usual_path(files: &dyn FileSystem, source: &str) -> PathBuf {
    let stem = Path::new(source).file_stem().unwrap_or_default().to_string_lossy();
    let numbered = (2..u32::MAX).map(|number| format!("{stem}-{number}.svg"));
    let mut paths = [format!("{stem}.svg")].into_iter().chain(numbered).map(PathBuf::from);
    paths.find(|path| may_be_replaced(files, path)).unwrap_or_default()
}

fn may_be_replaced(files: &dyn FileSystem, path: &Path) -> bool {
    let Some(kind) = files.kind(path) else { return true };
    let mut start = [0; svg::OPENING.len()];
    kind == FileKind::File
        && files.open(path, OpenMode::Read).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == svg::OPENING.as_bytes()
}
