//! Finds the examples and the exercises among the blocks of a lesson. `tests/README.md` describes the format.

use std::iter::{self, Peekable};
use std::vec;

use serde::Serialize;
use unicode_normalization::UnicodeNormalization;

use super::markdown::{self, Kind, Node};
use crate::source::DataFile;

const EXERCISES_HEADING: &str = "Alıştırmalar";

#[derive(Serialize)]
pub struct Lesson {
    /// The file's name without its number, which changes when a lesson is put before this one.
    pub id: String,
    pub number: u32,
    title: String,
    /// Everything before the first exercise.
    body: Vec<Part>,
    pub exercises: Vec<Exercise>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Part {
    Prose(Node),
    Example(Example),
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "example")]
struct Example {
    program: String,
    #[serde(flatten)]
    run: Run,
    /// The first line of the message, if the program is wrong on purpose.
    error: Option<String>,
}

#[derive(Serialize)]
pub struct Exercise {
    /// Made of the title alone. It names the student's file, and what the browser remembers.
    pub id: String,
    title: String,
    statement: Vec<Node>,
    starter: String,
    /// The first is the sample.
    pub cases: Vec<Run>,
}

/// What a program is given, and what it prints.
#[derive(Serialize)]
pub struct Run {
    pub files: Vec<DataFile>,
    pub input: Option<String>,
    pub output: Option<String>,
}

type Blocks = Peekable<vec::IntoIter<Node>>;

impl Lesson {
    /// The error says how the file departs from the format.
    pub fn read(name: &str, text: &str) -> Result<Self, String> {
        let (number, id) = name.trim_end_matches(".md").split_once('-').ok_or("its name is not like `01-name.md`")?;
        let number = number.parse().map_err(|_| "its name does not begin with a number")?;
        let blocks = &mut markdown::read(text)?.into_iter().peekable();
        let title = heading(blocks, Kind::Title)
            .and_then(|title| Some(title.strip_prefix(&format!("{number}. "))?.to_owned()))
            .ok_or(format!("its first line is not like `# {number}. Başlık`"))?;

        let mut body = Vec::new();
        let opens_exercises = |node: &Node| node.kind() == Some(&Kind::Section) && node.text() == EXERCISES_HEADING;
        while blocks.peek().is_some_and(|node| !opens_exercises(node)) {
            body.push(match fence(blocks, "tpd") {
                Some(program) => Part::Example(Example::read(program, blocks)?),
                None => Part::Prose(blocks.next_if(is_prose).ok_or_else(|| misplaced(blocks))?),
            });
        }
        body.extend(blocks.next().into_iter().chain(passage(blocks)).map(Part::Prose));

        let mut exercises = Vec::new();
        while let Some(title) = heading(blocks, Kind::Subsection) {
            exercises.push(Exercise::read(title, blocks)?);
        }
        if blocks.peek().is_some() {
            return Err(misplaced(blocks));
        }
        if exercises.is_empty() {
            return Err(format!("it has no exercise under `## {EXERCISES_HEADING}`"));
        }
        Ok(Self { id: id.to_owned(), number, title, body, exercises })
    }
}

impl Example {
    fn read(program: String, blocks: &mut Blocks) -> Result<Self, String> {
        let (run, error) = (Run::read(blocks), fence(blocks, "hata"));
        if run.output.is_none() && error.is_none() {
            return Err(format!("this example shows neither its output nor its error:\n{program}"));
        }
        Ok(Self { program, run, error })
    }
}

impl Exercise {
    fn read(title: String, blocks: &mut Blocks) -> Result<Self, String> {
        let statement = passage(blocks).collect();
        let starter = fence(blocks, "tpd").ok_or(format!("the exercise `{title}` has no starter"))?;
        let mut cases = Vec::new();
        while cases.is_empty() || blocks.peek().and_then(Node::label).is_some() {
            let case = Some(Run::read(blocks)).filter(|case| case.output.is_some());
            cases.push(case.ok_or(format!("case {} of the exercise `{title}` has no output", cases.len() + 1))?);
        }
        Ok(Self { id: slug(&title), title, statement, starter, cases })
    }
}

impl Run {
    fn read(blocks: &mut Blocks) -> Self {
        let files = iter::from_fn(|| {
            let name = blocks.peek()?.label()?.strip_prefix("dosya ")?.to_owned();
            Some(DataFile { name, text: blocks.next()?.text() })
        });
        Self { files: files.collect(), input: fence(blocks, "girdi"), output: fence(blocks, "çıktı") }
    }
}

fn heading(blocks: &mut Blocks, kind: Kind) -> Option<String> {
    blocks.next_if(|node| node.kind() == Some(&kind)).as_ref().map(Node::text)
}

fn fence(blocks: &mut Blocks, label: &str) -> Option<String> {
    blocks.next_if(|node| node.label() == Some(label)).as_ref().map(Node::text)
}

/// The prose up to the next heading.
fn passage(blocks: &mut Blocks) -> impl Iterator<Item = Node> {
    let is_heading = |node: &Node| matches!(node.kind(), Some(Kind::Section | Kind::Subsection));
    iter::from_fn(move || blocks.next_if(|node| is_prose(node) && !is_heading(node)))
}

fn is_prose(node: &Node) -> bool {
    node.kind() != Some(&Kind::Title) && node.label().is_none_or(|label| label == "text")
}

fn misplaced(blocks: &mut Blocks) -> String {
    format!("this is out of place:\n{}", blocks.peek().map(Node::text).unwrap_or_default())
}

/// The words of `title` in small ASCII letters, joined by hyphens.
fn slug(title: &str) -> String {
    let plain: String = title.replace('ı', "i").nfd().filter(|&sign| sign.is_ascii() && sign != '\'').collect();
    let words = plain.split(|sign: char| !sign.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-").to_ascii_lowercase()
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    const EXAMPLE: &str = "```tpd\nA\n```\n```dosya a.txt\nB\n```\n```girdi\nC\n```\n```hata\nD\n```\n";
    const EXERCISES: &str = "## Alıştırmalar\n### İpek'in ışığı, 2\nSoru\n```tpd\nE\n```\n```çıktı\nF\n```\n";

    #[test]
    fn blocks_become_prose_examples_and_exercises() {
        let text = format!("# 7. Ad\n3. **`x`**\n{EXAMPLE}{EXERCISES}```girdi\nG\n```\n```çıktı\n```\n");
        let node = |kind, child| json!({ "kind": kind, "children": [child] });
        let item = node("item", node("strong", node("code", json!("x"))));
        let expected = json!({
            "id": "bir-ad", "number": 7, "title": "Ad",
            "body": [
                { "kind": "numbers", "start": 3, "children": [item] },
                {
                    "kind": "example", "program": "A\n", "files": [{ "name": "a.txt", "text": "B\n" }],
                    "input": "C\n", "output": null, "error": "D\n",
                },
                node("section", json!("Alıştırmalar")),
            ],
            "exercises": [{
                "id": "ipekin-isigi-2", "title": "İpek'in ışığı, 2", "starter": "E\n",
                "statement": [node("paragraph", json!("Soru"))],
                "cases": [
                    { "files": [], "input": null, "output": "F\n" },
                    { "files": [], "input": "G\n", "output": "" },
                ],
            }],
        });
        assert_eq!(json!(Lesson::read("07-bir-ad.md", &text).unwrap()), expected);
    }

    #[test]
    fn departures_from_the_format_are_named() {
        for (text, words) in [
            (format!("# 2. Ad\n{EXERCISES}"), "first line"),
            (format!("# 1. Ad\n{EXAMPLE}"), "no exercise"),
            (format!("# 1. Ad\n[a](b)\n{EXERCISES}"), "Link"),
            (format!("# 1. Ad\na <b>\n{EXERCISES}"), "Html"),
            (format!("# 1. Ad\n> ```tpd\n> A\n> ```\n{EXERCISES}"), "CodeBlock"),
            (format!("# 1. Ad\n```tpd\nA\n```\n{EXERCISES}"), "neither"),
            (format!("# 1. Ad\n{EXAMPLE}```çıktı\nGeç\n```\n{EXERCISES}"), "out of place:\nGeç"),
            (format!("# 1. Ad\n{EXERCISES}## Son\n"), "out of place:\nSon"),
            (format!("# 1. Ad\n{EXERCISES}```girdi\n1\n```\n"), "case 2"),
            (format!("# 1. Ad\n{EXERCISES}### Boş\n"), "no starter"),
        ] {
            let fault = Lesson::read("01-ad.md", &text).err().unwrap_or_default();
            assert!(fault.contains(words), "{words}: {fault}");
        }
    }
}
