//! Loads programs from a file system in memory.

use tpd_base::host::MemoryHost;

use super::*;

fn host_with(files: &[(&str, &str)]) -> MemoryHost {
    let host = MemoryHost::default();
    files.iter().for_each(|(name, text)| host.put_file(name, *text));
    host
}

fn file(name: &str, text: &str) -> SourceFile {
    SourceFile { name: name.to_owned(), text: text.to_owned() }
}

/// Loads a program of a language in which each word of a file is the path of another.
fn load_words(host: &MemoryHost, open: &[&SourceFile], first: &str) -> Sources {
    let words = |file: &SourceFile| file.text.split_whitespace().map(str::to_owned).collect();
    Loader { file_system: host, open }.complete(Sources::alone(file("main.tpd", first)), words)
}

fn names(sources: &Sources) -> Vec<&str> {
    sources.files.iter().map(|file| file.name.as_str()).collect()
}

fn codes(sources: &Sources) -> Vec<&'static str> {
    sources.check().diagnostics.iter().map(|diagnostic| diagnostic.code()).collect()
}

#[test]
fn each_file_is_loaded_once_however_it_is_reached() {
    let host =
        host_with(&[("a.tpd", "c.tpd a.tpd"), ("b.tpd", "c.tpd"), ("c.tpd", "d/d.tpd"), ("d/d.tpd", "main.tpd")]);
    assert_eq!(names(&load_words(&host, &[], "a.tpd b.tpd a.tpd")), ["main.tpd", "a.tpd", "b.tpd", "c.tpd", "d/d.tpd"]);
}

#[test]
fn the_spellings_of_a_path_are_one_file() {
    let host = host_with(&[("d/s\u{327}.tpd", "./main.tpd")]);
    let sources = load_words(&host, &[], "d/ş.tpd ./d//ş.tpd d/../d/s\u{327}.tpd");
    assert_eq!(names(&sources), ["main.tpd", "d/ş.tpd"]);
    let aliases = [("./main.tpd", 0), ("./d//ş.tpd", 1), ("d/../d/s\u{327}.tpd", 1)];
    assert_eq!(sources.aliases, aliases.map(|(name, position)| (name.to_owned(), position)).into());
}

#[test]
fn what_is_no_source_file_is_left_out() {
    let host = host_with(&[("notes.txt", ""), ("folder.tpd/a", ""), ("binary.tpd", "\0\0\0\0")]);
    let sources = load_words(&host, &[], "notes.txt folder.tpd binary.tpd missing.tpd");
    assert_eq!(names(&sources), ["main.tpd"]);
    assert!(sources.requested.contains(Path::new("missing.tpd")));
}

#[test]
fn open_texts_take_the_place_of_saved_ones() {
    let host = host_with(&[("a.tpd", "old.tpd"), ("old.tpd", "")]);
    let open = [&file("./a.tpd", "unsaved.tpd"), &file("unsaved.tpd", ""), &file("unrelated.tpd", "")];
    assert_eq!(names(&load_words(&host, &open, "a.tpd")), ["main.tpd", "a.tpd", "unsaved.tpd"]);
}

#[test]
fn the_number_of_files_is_limited() {
    let host = MemoryHost::default();
    (0..MOST_INCLUDED_FILES + 5)
        .for_each(|number| host.put_file(format!("{number}.tpd"), format!("{}.tpd", number + 1)));
    assert_eq!(load_words(&host, &[], "0.tpd").files.len(), 1 + MOST_INCLUDED_FILES);
}

#[test]
fn a_front_end_finds_a_file_under_each_of_its_names() {
    let main = "#b1\n#@\"a.bashy\"\n#@\"..\\kod\\a.bashy\"\n@san s.\n";
    let host = host_with(&[("kod/main.tepl", main), ("kod/a.bashy", "san s.\r\n")]);
    let sources = Loader { file_system: &host, open: &[] }.load_paths(&["kod/main.tepl".as_ref()]).unwrap();
    assert_eq!(names(&sources), ["kod/main.tepl", "kod/a.bashy"]);
    assert_eq!(sources.saved[1], b"san s.\r\n");
    assert_eq!(codes(&sources), [""; 0]);
}

#[test]
fn a_declaration_file_may_load_nothing() {
    let host = host_with(&[("a.bashy", "#@\"b.bashy\"\n"), ("b.bashy", "(((")]);
    let sources = Loader { file_system: &host, open: &[] }.load_text(file("a.tepl", "#b1\n#@\"a.bashy\"\n"));
    assert_eq!(codes(&sources), ["H707"]);
}

#[test]
fn a_named_file_that_cannot_be_used_is_an_error() {
    let host = host_with(&[("a.tepl", ""), ("b.tepl", "%PDF-")]);
    let outcome = Loader { file_system: &host, open: &[] }.load_paths(&["a.tepl".as_ref(), "b.tepl".as_ref()]);
    assert!(matches!(outcome, Err((path, Unusable::Document)) if path == "b.tepl"));
}
