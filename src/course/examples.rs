//! The programs of `examples/`, which the IDE offers.

use std::path::Path;

use serde::Serialize;

use crate::lang::has_source_extension;

/// The path within `examples/` and the text of each file: those of TPD, and then a folder for each sister language.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/examples.rs"));

#[derive(Serialize)]
pub struct Example {
    #[serde(flatten)]
    program: File,
    /// The data files in its folder, such as IRCE's map.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    files: Vec<File>,
}

#[derive(Serialize)]
struct File {
    /// Without its folder.
    name: &'static str,
    text: &'static str,
}

pub fn examples() -> Vec<Example> {
    let split = |path: &'static str| path.rsplit_once('/').unwrap_or(("", path));
    let files = |are_programs: bool| {
        let wanted = FILES.iter().filter(move |(path, _)| has_source_extension(Path::new(path)) == are_programs);
        wanted.map(move |&(path, text)| (split(path).0, File { name: split(path).1, text }))
    };
    // Running an example of TPD may leave a file beside it, which belongs to none of them.
    let data_in = |folder: &str| {
        files(false).filter(|(other, _)| !folder.is_empty() && *other == folder).map(|(_, file)| file).collect()
    };
    files(true).map(|(folder, program)| Example { program, files: data_in(folder) }).collect()
}

#[test]
fn every_language_has_examples_and_only_irce_has_a_map() {
    let examples = examples();
    for extension in [".tpd", ".tup", ".tepl", ".volcan", ".irce"] {
        assert!(examples.iter().any(|example| example.program.name.ends_with(extension)), "{extension}");
    }
    for Example { program, files } in &examples {
        let names: Vec<_> = files.iter().map(|file| file.name).collect();
        assert_eq!(names, Vec::from_iter(program.name.ends_with(".irce").then_some("map.geojson")));
        assert!(!program.name.contains('/'));
    }
}
