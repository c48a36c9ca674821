//! A folder of a test's own, and running `tpdc` and its products inside it.

use std::fs;
use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

/// Ends a program that loops for ever, so that it fails its test instead of hanging the suite.
const WITH_LIMITED_PROCESSOR_TIME: &str = r#"ulimit -t 120 && exec "$0" "$@""#;

/// A file of this name in a scratch folder is the `IRCE_MAP` of whatever runs there.
pub const MAP: &str = "map.geojson";

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Everything that a user sees of a run.
#[derive(Debug, PartialEq)]
pub struct Outcome {
    /// `None` after a signal.
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).expect("output is UTF-8");
        Self { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }

    pub fn printing(out: &str) -> Self {
        Self { status: Some(0), out: out.to_owned(), err: String::new() }
    }

    /// Checks for a failure that prints nothing but a message with `words` in it.
    #[track_caller]
    pub fn assert_fails(&self, status: i32, words: &str) {
        assert!(self.status == Some(status) && self.out.is_empty() && self.err.contains(words), "{words}: {self:#?}");
    }
}

/// A way to run a program. All of them must give the same outcome.
#[derive(Clone, Copy, PartialEq)]
pub enum Backend {
    Compiled,
    Unoptimised,
    Jit,
    UnoptimisedJit,
    Interpreted,
}

impl Backend {
    /// The ways that every test program runs.
    pub const ALL: [Self; 4] = [Self::Compiled, Self::Unoptimised, Self::Jit, Self::Interpreted];

    pub fn name(self) -> &'static str {
        match self {
            Self::Compiled => "compiled",
            Self::Unoptimised => "unoptimised",
            Self::Jit => "jit",
            Self::UnoptimisedJit => "unoptimised_jit",
            Self::Interpreted => "interpreted",
        }
    }

    /// The words before the name of the source file.
    pub fn arguments(self) -> &'static [&'static str] {
        match self {
            Self::Compiled => &["-o", "program"],
            Self::Unoptimised => &["-O0", "-o", "program"],
            Self::Jit => &["run"],
            Self::UnoptimisedJit => &["run", "-O0"],
            Self::Interpreted => &["interpret"],
        }
    }
}

pub struct Scratch {
    folder: TempDir,
    compiler: PathBuf,
}

impl Scratch {
    pub fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let scratch = Self { folder: TempDir::new().unwrap(), compiler: env!("CARGO_BIN_EXE_tpdc").into() };
        scratch.write(name, contents);
        scratch
    }

    pub fn use_compiler(&mut self, compiler: PathBuf) {
        self.compiler = compiler;
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The names in the folder, in order.
    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(&self.folder).unwrap();
        let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// A command that runs in the folder, unaffected by the settings of whoever runs the tests.
    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new("/bin/sh");
        command.args(["-c", WITH_LIMITED_PROCESSOR_TIME, program]).current_dir(&self.folder);
        command.env_remove("TPD_LANG").env_remove("TPD_MEMORY_MB").env("NO_COLOR", "1").env("TPD_CHECK_HEAP", "1");
        command.env("TPD_SEED", "1").env_remove("TPD_DRAWING");
        command.env_remove("IRCE_MAP").envs(self.path(MAP).exists().then_some(("IRCE_MAP", MAP)));
        command
    }

    pub fn tpdc_command(&self, arguments: &[&str]) -> Command {
        let mut command = self.command(self.compiler.to_str().unwrap());
        command.args(arguments);
        command
    }

    pub fn tpdc(&self, arguments: &[&str]) -> Outcome {
        Outcome::of(&mut self.tpdc_command(arguments))
    }

    /// The words of a command that runs the program in the file `source`, which is built first if need be.
    pub fn prepare(&self, backend: Backend, source: &str) -> Vec<String> {
        let words = [&[self.compiler.to_str().unwrap()], backend.arguments(), &[source]].concat();
        if !matches!(backend, Backend::Compiled | Backend::Unoptimised) {
            return words.into_iter().map(str::to_owned).collect();
        }
        let build = self.tpdc(&words[1..]);
        assert_eq!(build.status, Some(0), "{}", build.err);
        vec!["./program".to_owned()]
    }

    /// The same as a command, to which a test can add settings.
    pub fn program(&self, backend: Backend, source: &str) -> Command {
        let words = self.prepare(backend, source);
        let mut command = self.command(&words[0]);
        command.args(&words[1..]);
        command
    }

    /// Runs the program in the file `source`. The messages of a build come before those of its product.
    pub fn run(&self, backend: Backend, source: &str, input: &[u8]) -> Outcome {
        let mut keyboard = tempfile::tempfile().unwrap();
        keyboard.write_all(input).and_then(|()| keyboard.rewind()).unwrap();
        let mut tpdc = self.tpdc_command(backend.arguments());
        tpdc.arg(source);
        if matches!(backend, Backend::Jit | Backend::UnoptimisedJit | Backend::Interpreted) {
            return Outcome::of(tpdc.stdin(keyboard));
        }
        let build = Outcome::of(&mut tpdc);
        if build.status != Some(0) {
            return build;
        }
        let run = Outcome::of(self.command("./program").stdin(keyboard));
        Outcome { status: run.status, out: build.out + &run.out, err: build.err + &run.err }
    }
}
