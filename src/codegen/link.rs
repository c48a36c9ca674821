//! Joins a program's object code and the embedded runtime into an executable, with the system's C compiler.

use std::ffi::OsString;
use std::path::Path;
use std::process::{Command, Output};
use std::{env, fs, io};

use tpd_runtime::system;

/// The runtime as a static library, which the build script makes.
pub static RUNTIME: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/runtime.a"));

const USUAL_DRIVERS: &[&str] = &["cc", "gcc", "clang"];

#[derive(Debug)]
pub enum LinkError {
    NoLinker { tried: Vec<String> },
    Failed { linker: String, said: Option<String> },
    System(io::Error),
}

impl From<io::Error> for LinkError {
    fn from(error: io::Error) -> Self {
        Self::System(error)
    }
}

/// The bytes of the executable whose `main` is in `object`.
pub fn executable(object: &[u8]) -> Result<Vec<u8>, LinkError> {
    let scratch = tempfile::Builder::new().prefix("tpdc").tempdir()?;
    let folder = scratch.path();
    fs::write(folder.join("program.o"), object)?;
    fs::write(folder.join("runtime.a"), RUNTIME)?;

    let mut tried = Vec::new();
    for mut driver in drivers() {
        let linker = driver.get_program().to_string_lossy().into_owned();
        match link(&mut driver, folder) {
            Ok(output) if output.status.success() => return Ok(fs::read(folder.join("program"))?),
            Ok(output) => return Err(LinkError::Failed { linker, said: complaint(&output) }),
            Err(error) if error.kind() == io::ErrorKind::NotFound => tried.push(linker),
            Err(error) => return Err(error.into()),
        }
    }
    Err(LinkError::NoLinker { tried })
}

/// The commands to try in turn. `CC` is a path, or a command with arguments as `make` would read it.
fn drivers() -> Vec<Command> {
    let chosen: OsString = env::var_os("CC").unwrap_or_default();
    if Path::new(&chosen).is_file() {
        return vec![Command::new(chosen)];
    }
    let chosen = chosen.to_string_lossy();
    let mut words = chosen.split_whitespace();
    let Some(program) = words.next() else {
        return USUAL_DRIVERS.iter().map(Command::new).collect();
    };
    let mut driver = Command::new(program);
    driver.args(words);
    vec![driver]
}

fn link(driver: &mut Command, folder: &Path) -> io::Result<Output> {
    driver.args([folder.join("program.o"), folder.join("runtime.a")]).arg("-o").arg(folder.join("program"));
    driver.args(system::LINKER_FLAGS).output()
}

fn complaint(output: &Output) -> Option<String> {
    Some(String::from_utf8_lossy(&output.stderr).trim().to_owned()).filter(|said| !said.is_empty())
}
