//! Runs the programs of `tests/programs` and `examples` on every back end. `tests/README.md` describes their files.

use std::path::{Path, PathBuf};
use std::{env, fs};

use libtest_mimic::Trial;

use crate::scratch::{Backend, MAP, Outcome, Scratch, repository};

/// The comments that mark a line at which a message must point, and the exit status that each implies.
const MARKS: &[(&str, i32)] = &[("!> compile error", 1), ("!> run-time error", 3), ("!> warning", 0)];

const EXTENSIONS: &[&str] = &["tpd", "tup", "tepl", "volcan", "irce"];

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials![an_executable_holds_only_the_library_of_its_language];
    let mut add = |name: &Path, source: &Path, expected: &Path| {
        for backend in Backend::ALL {
            let name = format!("{}::{}", name.with_extension("").display(), backend.name());
            let (source, expected) = (source.to_owned(), expected.to_owned());
            trials.push(crate::trial(name, move || check(&source, &expected, backend)));
        }
    };
    let tests = repository().join("tests");
    for source in sources_under(&tests.join("programs")) {
        add(source.strip_prefix(&tests).unwrap(), &source, &source);
    }
    for source in sources_under(&repository().join("examples")) {
        let name = source.strip_prefix(repository()).unwrap();
        add(name, &source, &tests.join(name));
    }
    trials
}

pub fn sources_under(folder: &Path) -> Vec<PathBuf> {
    let mut sources = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            sources.extend(sources_under(&path));
        } else if path.extension().is_some_and(|extension| EXTENSIONS.iter().any(|known| extension == *known)) {
            sources.push(path);
        }
    }
    sources.sort();
    sources
}

/// `expected` is the path of the program's other files, but for their extensions.
fn check(source: &Path, expected: &Path, backend: Backend) {
    let read = |extension| fs::read(expected.with_extension(extension)).unwrap_or_default();
    let text = |extension| String::from_utf8(read(extension)).unwrap();
    let name = source.file_name().unwrap().to_str().unwrap();
    let program = fs::read_to_string(source).unwrap();
    let scratch = Scratch::with(name, &program);
    if let Ok(map) = fs::read(source.with_file_name(MAP)) {
        scratch.write(MAP, map);
    }
    let Outcome { status, out, err } = scratch.run(backend, name, &read("in"));

    let marks = marks(&program);
    let marked_status = marks.iter().map(|&(_, status)| status).max().unwrap_or(0);
    let expected_status = text("status").trim().parse().unwrap_or(marked_status);
    assert_eq!(status, Some(expected_status), "the exit status differs; the messages were:\n{err}");
    assert_eq!(out, text("out"), "standard output differs");
    for (line, _) in &marks {
        assert!(err.contains(&format!("{name}:{line}:")), "no message points at line {line}:\n{err}");
    }
    if backend == Backend::Interpreted && env::var_os("UPDATE_MESSAGES").is_some() && err != text("err") {
        let file = expected.with_extension("err");
        if err.is_empty() { fs::remove_file(file) } else { fs::write(file, &err) }.unwrap();
    }
    assert!(err == text("err"), "standard error differs\n--- expected\n{}--- found\n{err}", text("err"));
}

/// The number of each marked line, and the exit status that its mark implies.
fn marks(program: &str) -> Vec<(usize, i32)> {
    let status = |line: &str| MARKS.iter().find(|(mark, _)| line.ends_with(mark)).map(|&(_, status)| status);
    program.lines().zip(1..).filter_map(|(line, number)| Some((number, status(line)?))).collect()
}

/// Each library is recognised by a text with nothing inserted in it. Templates prove nothing: they share one section
/// of strings, which the linker keeps whole.
fn an_executable_holds_only_the_library_of_its_language() {
    const IRCE_WORDS: &str = "This function needs a map";
    let executable = |name: &str, program: &str| {
        let scratch = Scratch::with(name, program);
        scratch.prepare(Backend::Compiled, name);
        String::from_utf8_lossy(&fs::read(scratch.path("program")).unwrap()).into_owned()
    };
    assert!(executable("a.irce", "START CALL GetLocation(ada); END").contains(IRCE_WORDS));
    let tpd = executable("a.tpd", "fonksiyon ana() { ekrana 1 yaz. }\nbaşla ana().");
    for words in [IRCE_WORDS, "A `san` lies between", "Set off thousands with a dot", "yanluştur"] {
        assert!(!tpd.contains(words), "{words}");
    }
}
