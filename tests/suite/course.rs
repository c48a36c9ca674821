//! Runs every example of the course and checks every exercise, taking both from the IDE as a student's page does.

use std::collections::BTreeSet;
use std::fs;

use libtest_mimic::Trial;
use serde_json::Value;

use crate::ide_server::client::{Server, scratch};
use crate::scratch::{Backend, Outcome, Scratch, repository};

const PROGRAM: &str = "örnek.tpd";

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials![
        every_lesson_is_served_and_in_the_index,
        every_solution_has_an_exercise,
        the_reference_does_as_shown,
        a_solution_may_use_the_students_other_files
    ];
    for (position, name) in lesson_files().into_iter().enumerate() {
        let name = name.trim_end_matches(".md");
        trials.push(crate::trial(format!("course::{name}::examples"), move || {
            let lesson = &served_lessons()[position];
            assert_ne!(examples(lesson).count(), 0);
            examples_do_as_shown(lesson, &read(&format!("docs/kurs/{}", lesson_files()[position])));
        }));
        trials.push(crate::trial(format!("course::{name}::exercises"), move || {
            exercises_tell_right_from_wrong(position)
        }));
    }
    trials
}

fn names_in(folder: &str) -> BTreeSet<String> {
    let entries = fs::read_dir(repository().join(folder)).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

fn lesson_files() -> Vec<String> {
    names_in("docs/kurs").into_iter().filter(|name| name.ends_with(".md") && name != "README.md").collect()
}

fn read(path: &str) -> String {
    fs::read_to_string(repository().join(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn served_lessons() -> Value {
    Server::start(&scratch()).get("/api/course").json()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

/// A block that the lesson leaves out counts as an empty one.
fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn examples(lesson: &Value) -> impl Iterator<Item = &Value> {
    list(&lesson["body"]).iter().filter(|part| part["kind"] == "example")
}

/// Each exercise, with the names of its right and its wrong solution.
fn exercises(lesson: &Value) -> impl Iterator<Item = (&Value, [String; 2])> {
    let names = |exercise: &Value| ["right", "wrong"].map(|kind| format!("{}.{kind}.tpd", text(&exercise["id"])));
    list(&lesson["exercises"]).iter().map(move |exercise| (exercise, names(exercise)))
}

fn every_lesson_is_served_and_in_the_index() {
    let (lessons, files, index) = (served_lessons(), lesson_files(), read("docs/kurs/README.md"));
    assert_eq!(list(&lessons).len(), files.len());
    for (lesson, name) in list(&lessons).iter().zip(files) {
        assert!(index.contains(&format!("({name})")), "the index has no link to {name}");
        let programs = read(&format!("docs/kurs/{name}")).matches("```tpd").count();
        assert_eq!(examples(lesson).count() + exercises(lesson).count(), programs, "{name}");
    }
}

fn every_solution_has_an_exercise() {
    let lessons = served_lessons();
    let wanted: BTreeSet<_> = list(&lessons).iter().flat_map(exercises).flat_map(|(_, names)| names).collect();
    assert_eq!(names_in("tests/course"), wanted);
}

fn the_reference_does_as_shown() {
    let reference = Server::start(&scratch()).get("/api/reference").json();
    list(&reference["sections"]).iter().for_each(|section| examples_do_as_shown(section, ""));

    // The example of a function shows its result in a comment.
    let functions = list(&reference["groups"]).iter().flat_map(|group| list(&group["functions"]));
    let shown: Vec<_> = functions.filter_map(|function| text(&function["example"]).split_once(".   ! ")).collect();
    assert!(shown.len() > 50);
    let commands: String = shown.iter().map(|(call, _)| format!("ekrana {call}, \"\\n\" yaz.\n")).collect();
    let results: String = shown.iter().map(|(_, result)| format!("{result}\n")).collect();
    let folder = Scratch::with(PROGRAM, format!("fonksiyon ana() {{\n{commands}}}\nbaşla ana()."));
    for backend in Backend::ALL {
        assert_eq!(folder.run(backend, PROGRAM, b""), Outcome::printing(&results));
    }
}

fn a_solution_may_use_the_students_other_files() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let program = "\"not.tpd\" dosyasını kullan.\nbaşla not.";
    assert_eq!(server.check("kapidaki-not", program).json()["errors"][0]["code"], "H240");
    server.save("kurs/not.tpd", "sabit yazı not = \"Ders çalışıyorum.\\nLütfen kapıyı çal!\" olsun.", &Value::Null);
    assert_eq!(server.check("kapidaki-not", program).json()["outcomes"][0]["kind"], "passed");
}

/// `markdown` says which file has each drawing.
fn examples_do_as_shown(page: &Value, markdown: &str) {
    for example in examples(page) {
        let (program, output) = (text(&example["program"]), text(&example["output"]));
        assert_files_can_be_provided(example);
        for backend in [Backend::Interpreted, Backend::Jit] {
            let folder = Scratch::with(PROGRAM, program);
            list(&example["files"]).iter().for_each(|file| folder.write(text(&file["name"]), text(&file["text"])));
            let mut outcome = folder.run(backend, PROGRAM, text(&example["input"]).as_bytes());
            if let Some(description) = example["drawing"]["description"].as_str() {
                let (_, rest) = markdown.split_once(&format!("![{description}](")).unwrap();
                let path = format!("docs/kurs/{}", rest.split(')').next().unwrap());
                assert!(folder.read("örnek.svg") == read(&path), "{path} is not what this draws:\n{program}");
                outcome.err = outcome.err.replace("Çizim `örnek.svg` dosyasına kaydedildi.\n", "");
            }
            let context = format!("{}:\n{program}\n{}", backend.name(), outcome.err);
            match example["error"].as_str() {
                None => assert_eq!(outcome, Outcome::printing(output), "{context}"),
                Some(error) => {
                    let first_line = outcome.err.lines().find(|line| !line.is_empty());
                    assert_eq!((&*outcome.out, first_line), (output, Some(error.trim_end())), "{context}");
                    assert!(matches!(outcome.status, Some(1 | 3)), "{context}");
                }
            }
        }
        if example["error"].is_null() {
            let tidying = Scratch::with(PROGRAM, program).tpdc(&["fmt", "--check", PROGRAM]);
            assert_eq!(tidying.status, Some(0), "this is not as `tpdc fmt` leaves it:\n{program}");
        }
    }
}

fn exercises_tell_right_from_wrong(position: usize) {
    let scratch = scratch();
    let server = Server::start(&scratch);
    for (exercise, [right, wrong]) in exercises(&server.get("/api/course").json()[position]) {
        let (id, cases) = (text(&exercise["id"]), list(&exercise["cases"]));
        assert_files_can_be_provided(&cases[0]);
        for (name, program, is_right) in [
            ("the starter", text(&exercise["starter"]), false),
            (&right, &read(&format!("tests/course/{right}")), true),
            (&wrong, &read(&format!("tests/course/{wrong}")), false),
        ] {
            let assessment = server.check(id, program).json();
            let passed = list(&assessment["outcomes"]).iter().filter(|outcome| outcome["kind"] == "passed").count();
            let compiles = list(&assessment["errors"]).is_empty();
            assert!(compiles && (passed == cases.len()) == is_right, "{id}, {name}: {assessment:#}");
        }
    }
}

/// The IDE writes no other data files into the student's folder.
fn assert_files_can_be_provided(run: &Value) {
    for name in list(&run["files"]).iter().map(|file| text(&file["name"])) {
        assert!(name.ends_with(".txt") || name.ends_with(".tpd"), "{name}");
    }
}
