//! The reference inside the IDE: the language from `docs/basvuru.md`, and the functions from the table of built-ins.

use std::iter;

use serde::Serialize;
use tpd_base::builtin::{Builtin, Namespace, Topic};
use tpd_base::message::Bilingual;

use super::blocks::{Blocks, Part};
use super::markdown::Kind;

/// The title of each group of functions, and what belongs to it.
const GROUPS: [(Bilingual, &[Namespace]); 6] = [
    (["Temel fonksiyonlar", "Predefined functions"], &[Namespace::Tpd]),
    (["Sayılar", "Numbers"], &[Namespace::Library(Topic::Numbers), Namespace::Library(Topic::Constants)]),
    (["Yazılar", "Texts"], &[Namespace::Library(Topic::Texts)]),
    (["Diziler, listeler ve yazılar", "Sequences"], &[Namespace::Library(Topic::Sequences)]),
    (["Zaman ve tuşlar", "Time and keys"], &[Namespace::Library(Topic::Time)]),
    (["Çizim", "Drawing functions"], &[Namespace::Library(Topic::Drawing)]),
];

#[derive(Serialize)]
pub struct Reference {
    sections: Vec<Section>,
    groups: Vec<Group>,
}

#[derive(Serialize)]
struct Section {
    title: String,
    body: Vec<Part>,
}

#[derive(Serialize)]
struct Group {
    title: Bilingual,
    functions: Vec<Function>,
}

#[derive(Serialize)]
struct Function {
    signature: String,
    help: Bilingual,
    example: &'static str,
}

pub fn reference() -> Reference {
    let sections = sections(include_str!("../../docs/basvuru.md"));
    Reference { sections: sections.unwrap_or_else(|fault| panic!("docs/basvuru.md: {fault}")), groups: groups() }
}

/// What comes before the first section is for those who read the file itself.
fn sections(text: &str) -> Result<Vec<Section>, String> {
    let mut blocks = Blocks::of(text, &[])?;
    blocks.next_of(|kind| *kind == Kind::Title);
    blocks.passage();
    let section = || {
        let title = blocks.next_of(|_| true)?.text();
        Some(blocks.parts(|_| true).map(|body| Section { title, body }))
    };
    iter::from_fn(section).collect()
}

fn groups() -> Vec<Group> {
    let group = |(title, namespaces): (Bilingual, &[Namespace])| {
        let mut rows: Vec<_> = namespaces.iter().flat_map(|&namespace| Builtin::named_in(namespace)).collect();
        rows.sort_by(|(_, one), (_, other)| alphabetical(one.spelling).cmp(alphabetical(other.spelling)));
        let functions = rows.into_iter().map(|(builtin, name)| Function {
            signature: builtin.row().signature(name.spelling),
            help: name.help.text,
            example: name.help.example,
        });
        Group { title, functions: functions.collect() }
    };
    GROUPS.map(group).into()
}

fn alphabetical(name: &str) -> impl Iterator<Item = impl Ord> {
    name.chars().map(tpd_base::character::rank)
}

#[cfg(test)]
mod tests {
    use std::{env, fs};

    use super::*;

    const HEAD: &str = "| function | does | example |\n";

    #[test]
    fn the_manual_lists_every_function_of_the_library_as_the_table_has_it() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/library.md");
        let found = fs::read_to_string(path).unwrap();
        let (mut wanted, mut count) = (found.clone(), 0);
        for Group { title: [_, title], functions } in &groups()[1..] {
            let row = |Function { signature, help: [_, help], example }: &Function| {
                let example = match example.split_once(".   ! ") {
                    Some((call, result)) => format!("`{call}` is `{result}`"),
                    None => format!("`{example}`"),
                };
                format!("| `{signature}` | {help} | {} |\n", example.replace('|', "\\|"))
            };
            let heading = format!("### {title}\n\n{HEAD}");
            let start = wanted.find(&heading).expect(title) + heading.len();
            let old: usize =
                wanted[start..].split_inclusive('\n').take_while(|line| line.starts_with('|')).map(str::len).sum();
            let rows: String = functions.iter().map(row).collect();
            wanted.replace_range(start..start + old, &format!("| --- | --- | --- |\n{rows}"));
            count += functions.len();
        }
        assert_eq!(count, Builtin::in_library().count());
        if env::var_os("UPDATE_MESSAGES").is_some() {
            return fs::write(path, wanted).unwrap();
        }
        assert!(found == wanted, "`UPDATE_MESSAGES=1 cargo test --lib reference` rewrites docs/library.md");
    }
}
