//! Reads the imports between the top-level modules of each crate, and checks that they run one way.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use libtest_mimic::Trial;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::scratch::repository;

/// The top-level modules that each one imports.
type Imports = BTreeMap<String, BTreeSet<String>>;

/// The cargo features that add the layers of `tpdc` above the core, in their order.
const FEATURES: [&str; 2] = ["native", "shell"];

pub fn trials() -> Vec<Trial> {
    crate::trials![
        no_modules_import_each_other_in_a_circle,
        no_module_imports_from_a_later_layer,
        every_form_of_import_is_read,
        a_circle_is_found_through_other_modules,
    ]
}

fn no_modules_import_each_other_in_a_circle() {
    for folder in ["src", "base/src", "runtime/src"] {
        let imports = imports_in(&repository().join(folder));
        assert!(imports.values().any(|imported| !imported.is_empty()), "no import was found in {folder}");
        assert_eq!(circle(&imports, &mut Vec::new()), None, "in {folder}");
    }
}

fn no_module_imports_from_a_later_layer() {
    let root = fs::read_to_string(repository().join("src/lib.rs")).unwrap();
    let layer = |module: &str| {
        let (before, _) = root.split_once(&format!("mod {module};")).unwrap();
        let attributes = before.rsplit(';').next().unwrap();
        FEATURES.iter().position(|feature| attributes.contains(&format!("#[cfg(feature = \"{feature}\")]")))
    };
    assert_eq!(["lang", "ir", "cli"].map(layer), [None, Some(0), Some(1)]);
    for (module, imported) in imports_in(&repository().join("src")) {
        imported.iter().for_each(|other| assert!(layer(other) <= layer(&module), "{module} imports {other}"));
    }
}

fn every_form_of_import_is_read() {
    let code = r#"
        use crate::a::X;
        use crate::{b, c::{d, e}};
        use super::super::f;
        use super::sibling;
        /// See [`crate::comment`].
        fn work() { crate::g::call("crate::string"); }
        macro_rules! exported { () => { $crate::h::X } }
        mod inner { use super::super::sibling; use super::super::super::i; }
        #[cfg(test)] mod tests { use crate::test_module; }
        #[test] #[ignore] fn test() { crate::test_function::call(); }
        #[cfg(test)] use crate::{test_import};
        use crate::j;
    "#;
    let mut found = Mentions::default();
    found.read(code.parse().unwrap(), 2);
    assert_eq!(Vec::from_iter(found.root_names), ["a", "b", "c", "f", "g", "h", "i", "j"]);
    assert_eq!(found.macros, ["exported"]);
}

fn a_circle_is_found_through_other_modules() {
    let graph = |edges: [(&str, &str); 4]| Imports::from(edges.map(|(from, to)| (from.into(), [to.into()].into())));
    assert_eq!(
        circle(&graph([("a", "b"), ("b", "c"), ("c", "d"), ("d", "b")]), &mut Vec::new()).unwrap(),
        "b → c → d → b"
    );
    assert_eq!(circle(&graph([("a", "c"), ("b", "c"), ("c", "d"), ("d", "e")]), &mut Vec::new()), None);
}

/// A circle that can be reached by going on from `path`, or from any module if that is empty.
fn circle<'a>(imports: &'a Imports, path: &mut Vec<&'a str>) -> Option<String> {
    let following: Vec<_> = match path.last() {
        Some(&last) => imports.get(last).into_iter().flatten().collect(),
        None => imports.keys().collect(),
    };
    following.into_iter().find_map(|module| {
        if let Some(start) = path.iter().position(|earlier| earlier == module) {
            return Some(format!("{} → {module}", path[start..].join(" → ")));
        }
        path.push(module);
        let found = circle(imports, path);
        path.pop();
        found
    })
}

fn imports_in(sources: &Path) -> Imports {
    let mut modules = BTreeMap::<String, Mentions>::new();
    for path in fs::read_dir(sources).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().display().to_string();
        if name != "lib" && name != "main" {
            modules.entry(name).or_default().read_path(&path, 1);
        }
    }
    // An exported macro is named from the root of its crate, whichever module defines it.
    let owner = |name: &String| {
        let by_macro = || modules.iter().find(|(_, mentions)| mentions.macros.contains(name));
        modules.get_key_value(name).or_else(by_macro).map(|(module, _)| module.clone())
    };
    let others =
        |module: &String| modules[module].root_names.iter().filter_map(owner).filter(|it| it != module).collect();
    modules.keys().map(|module| (module.clone(), others(module))).collect()
}

/// What the code of one top-level module says, outside its tests.
#[derive(Default)]
struct Mentions {
    /// The names that it takes from the root of the crate.
    root_names: BTreeSet<String>,
    /// The macros that it defines.
    macros: Vec<String>,
}

impl Mentions {
    /// `depth` is the number of `super`s that lead from the module at `path` to the root.
    fn read_path(&mut self, path: &Path, depth: usize) {
        if path.file_stem().is_some_and(|name| name == "tests") {
            return;
        }
        if path.is_dir() {
            for inner in fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()) {
                self.read_path(&inner, if inner.ends_with("mod.rs") { depth } else { depth + 1 });
            }
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            self.read(fs::read_to_string(path).unwrap().parse().unwrap(), depth);
        }
    }

    fn read(&mut self, code: TokenStream, depth: usize) {
        let tokens = Vec::from_iter(code);
        let words: Vec<_> = tokens.iter().map(word).collect();
        let words: Vec<_> = words.iter().map(String::as_str).collect();
        let mut at = 0;
        while at < tokens.len() {
            let supers = words[at..].chunks(3).take_while(|step| *step == ["super", ":", ":"]).count();
            at += match (&words[at..], &tokens[at]) {
                (["#", "[test]" | "[cfg(test)]", rest @ ..], _) => {
                    3 + rest.iter().position(|&word| word == ";" || word == "{}").unwrap_or(rest.len())
                }
                (["crate", ":", ":", _, ..], _) => {
                    self.take_from_root(&tokens[at + 3]);
                    4
                }
                _ if supers == depth => {
                    self.take_from_root(&tokens[at + 3 * supers]);
                    3 * supers + 1
                }
                _ if supers > 0 => 3 * supers,
                (["macro_rules", "!", name, ..], _) => {
                    self.macros.push((*name).to_owned());
                    3
                }
                (_, TokenTree::Group(group)) => {
                    let is_module = matches!(words[..at], [.., "mod", _]);
                    self.read(group.stream(), depth + usize::from(is_module));
                    1
                }
                _ => 1,
            };
        }
    }

    /// Takes what follows `crate::`, which is a name or a list of paths in braces.
    fn take_from_root(&mut self, token: &TokenTree) {
        let words: Vec<_> = match token {
            TokenTree::Group(list) => list.stream().into_iter().map(|token| word(&token)).collect(),
            name => vec![word(name)],
        };
        self.root_names.extend(words.split(|word| word == ",").filter_map(|path| path.first().cloned()));
    }
}

/// The text of a token without its spaces. What is inside braces is left out.
fn word(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => "{}".to_owned(),
        token => token.to_string().replace(' ', ""),
    }
}
