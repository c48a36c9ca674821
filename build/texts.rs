//! Lists the texts that `tpdc` carries: the explanations of messages, the examples, the lessons and their drawings.

use std::fs;
use std::path::Path;

use crate::{Result, write_if_changed};

pub fn prepare(out: &Path) -> Result {
    let explanations = files_in("src/explain/texts")?.into_iter().filter(|(name, _)| name.ends_with(".md"));
    write_slice(&out.join("explanations.rs"), explanations.map(|(_, contents)| contents))?;
    let named = |(name, contents): (String, String)| format!("({name:?}, {contents})");
    write_slice(&out.join("examples.rs"), examples()?.into_iter().map(named))?;
    let drawings = files_in("docs/kurs/cizimler")?.into_iter().map(|(name, svg)| (format!("cizimler/{name}"), svg));
    write_slice(&out.join("drawings.rs"), drawings.map(named))?;
    let lessons = files_in("docs/kurs")?.into_iter().filter(|(name, _)| name.ends_with(".md") && name != "README.md");
    write_slice(&out.join("lessons.rs"), lessons.map(named))
}

/// The files of `examples`, and then those of each folder in it, named by their paths from there.
fn examples() -> Result<Vec<(String, String)>> {
    let mut folders = fs::read_dir("examples")?.map(|entry| Ok(entry?.file_name())).collect::<Result<Vec<_>>>()?;
    folders.retain(|name| Path::new("examples").join(name).is_dir());
    folders.sort();
    let mut files = files_in("examples")?;
    for folder in folders.iter().map(|name| name.display()) {
        let inside = files_in(&format!("examples/{folder}"))?.into_iter();
        files.extend(inside.map(|(name, contents)| (format!("{folder}/{name}"), contents)));
    }
    Ok(files)
}

/// The name of each file, in order, with an expression for its contents.
fn files_in(folder: &str) -> Result<Vec<(String, String)>> {
    println!("cargo::rerun-if-changed={folder}");
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().display().to_string();
        // Building an example may leave an executable beside it.
        if name.contains('.') && !name.starts_with('.') && fs::read_to_string(entry.path()).is_ok() {
            let contents = format!(r#"include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/{folder}/", {name:?}))"#);
            files.push((name, contents));
        }
    }
    files.sort();
    Ok(files)
}

fn write_slice(path: &Path, items: impl Iterator<Item = String>) -> Result {
    write_if_changed(path, &format!("&[{}]", items.collect::<Vec<_>>().join(", ")))
}
