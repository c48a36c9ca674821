//! Bundles the IDE's page from its lock file, outside the source tree. The compiler builds without the page too.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, io};

use crate::{Result, is_for_clippy, write_if_changed};

const SOURCES: &str = "editors/web";
const PRODUCTS: [&str; 3] = ["index.html", "app.js", "app.css"];
/// What working on the page leaves among its sources.
const LEFTOVERS: &[&str] = &["node_modules", "dist", "test-results", "playwright-report"];

/// The contents of each file, by its path inside [`SOURCES`].
type Sources = BTreeMap<PathBuf, Vec<u8>>;

/// Writes an expression for `ide::page::BUNDLED`.
pub fn prepare(out: &Path) -> Result {
    let expression = match bundle(&out.join("page")) {
        Ok(()) => {
            let contents =
                PRODUCTS.map(|name| format!(r#"include_str!(concat!(env!("OUT_DIR"), "/page/bundle/{name}"))"#));
            format!("Ok([{}])", contents.join(", "))
        }
        Err(absence) => format!("Err(Absence::{absence:?})"),
    };
    write_if_changed(&out.join("page.rs"), &expression)
}

/// The variants of `ide::page::Absence`.
#[derive(Debug)]
enum Absence {
    NoSources,
    NoNpm,
    BundlingFailed,
}

fn bundle(work: &Path) -> std::result::Result<(), Absence> {
    if is_for_clippy() {
        return Err(Absence::NoSources);
    }
    if !Path::new(SOURCES).join("package-lock.json").exists() {
        // Watching a path that does not exist would rebuild the compiler every time.
        if Path::new("editors").exists() {
            println!("cargo::rerun-if-changed=editors");
        }
        return Err(Absence::NoSources);
    }
    let mut sources = Sources::new();
    collect(Path::new(""), &mut sources).and_then(|()| refresh(work, &sources)).map_err(|error| {
        // Installing npm often changes the path, and should bring another try.
        println!("cargo::rerun-if-env-changed=PATH");
        if Command::new("npm").arg("--version").output().is_err() {
            println!("cargo::warning=npm is missing, so this tpdc will have everything but `tpdc ide`");
            return Absence::NoNpm;
        }
        println!("cargo::warning=the page of `tpdc ide` could not be bundled, so this tpdc will lack it:");
        error.to_string().lines().take(20).for_each(|line| println!("cargo::warning={line}"));
        Absence::BundlingFailed
    })
}

fn collect(folder: &Path, sources: &mut Sources) -> Result {
    for entry in fs::read_dir(Path::new(SOURCES).join(folder))? {
        let entry = entry?;
        let name = entry.file_name().display().to_string();
        if name.starts_with('.') || LEFTOVERS.contains(&name.as_str()) {
            continue;
        }
        // Watching the top folder itself would watch its `node_modules` too.
        println!("cargo::rerun-if-changed={}", entry.path().display());
        if entry.path().is_dir() {
            collect(&folder.join(name), sources)?;
        } else {
            sources.insert(folder.join(name), fs::read(entry.path())?);
        }
    }
    Ok(())
}

/// The build script also runs for other reasons, so each step is skipped if what it depends on is unchanged.
fn refresh(work: &Path, sources: &Sources) -> Result {
    let (copy, bundle) = (work.join("sources"), work.join("bundle"));
    let manifests = ["package.json", "package-lock.json"].map(|name| sources.get(Path::new(name)));
    unless_done(&work.join("bundled"), sources, || {
        // Node finds packages in the folders above a file, so those in `work` outlast each copy of the sources.
        unless_done(&work.join("installed"), manifests, || {
            write_into(work, sources.iter().filter(|(path, _)| path.to_string_lossy().starts_with("package")))?;
            run(Command::new("npm").args(["ci", "--include=dev", "--no-audit", "--no-fund"]).current_dir(work))
        })?;
        for folder in [&copy, &bundle] {
            ignore_absence(fs::remove_dir_all(folder))?;
            fs::create_dir_all(folder)?;
        }
        write_into(&copy, sources.iter())?;
        run(Command::new("npm").args(["run", "build", "--"]).arg(&bundle).current_dir(&copy))?;
        for name in PRODUCTS {
            fs::read_to_string(bundle.join(name)).map_err(|error| format!("{name}: {error}"))?;
        }
        Ok(())
    })
}

fn unless_done(stamp: &Path, inputs: impl Hash, step: impl FnOnce() -> Result) -> Result {
    let mut hasher = DefaultHasher::new();
    inputs.hash(&mut hasher);
    let fingerprint = hasher.finish().to_le_bytes();
    if fs::read(stamp).is_ok_and(|found| found == fingerprint) {
        return Ok(());
    }
    ignore_absence(fs::remove_file(stamp))?;
    step()?;
    Ok(fs::write(stamp, fingerprint)?)
}

fn write_into<'a>(folder: &Path, files: impl Iterator<Item = (&'a PathBuf, &'a Vec<u8>)>) -> Result {
    for (path, contents) in files {
        let path = folder.join(path);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, contents)?;
    }
    Ok(())
}

fn ignore_absence(removal: io::Result<()>) -> io::Result<()> {
    removal.or_else(|error| if error.kind() == io::ErrorKind::NotFound { Ok(()) } else { Err(error) })
}

fn run(command: &mut Command) -> Result {
    let output = command.output()?;
    if output.status.success() { Ok(()) } else { Err(String::from_utf8_lossy(&output.stderr).into()) }
}
