//! Reads a lesson: its title, its body and its exercises.

use serde::Serialize;

use super::blocks::{Blocks, Drawings, Part};
use super::exercise::Exercise;
use super::markdown::Kind;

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

impl Lesson {
    /// The error says how the file departs from the format.
    pub fn read(name: &str, text: &str, drawings: Drawings) -> Result<Self, String> {
        let (number, id) = name.trim_end_matches(".md").split_once('-').ok_or("its name is not like `01-name.md`")?;
        let number = number.parse().map_err(|_| "its name does not begin with a number")?;
        let blocks = &mut Blocks::of(text, drawings)?;
        let title = (blocks.next_of(|kind| *kind == Kind::Title))
            .and_then(|title| Some(title.text().strip_prefix(&format!("{number}. "))?.to_owned()))
            .ok_or(format!("its first line is not like `# {number}. Başlık`"))?;

        let mut body = blocks.parts(|title| title == EXERCISES_HEADING)?;
        body.extend(blocks.next_of(|_| true).into_iter().chain(blocks.passage()).map(Part::Prose));

        let mut exercises = Vec::new();
        while blocks.peek().is_some() {
            exercises.push(Exercise::read(blocks)?);
        }
        if exercises.is_empty() {
            return Err(format!("it has no exercise under `## {EXERCISES_HEADING}`"));
        }
        Ok(Self { id: id.to_owned(), number, title, body, exercises })
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    const EXAMPLE: &str = "```tpd\nA\n```\n```dosya a.txt\nB\n```\n```girdi\nC\n```\n```hata\nD\n```\n";
    const EXERCISES: &str = "## Alıştırmalar\n### İpek'in ışığı, 2 {#isik-2}\nSoru\n```tpd\nE\n```\n```çıktı\nF\n```\n";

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
                "id": "isik-2", "title": "İpek'in ışığı, 2", "starter": "E\n",
                "statement": [node("paragraph", json!("Soru"))],
                "cases": [
                    { "files": [], "input": null, "output": "F\n" },
                    { "files": [], "input": "G\n", "output": "" },
                ],
            }],
        });
        assert_eq!(json!(Lesson::read("07-bir-ad.md", &text, &[]).unwrap()), expected);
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
            (format!("# 1. Ad\n{EXERCISES}### Boş {{#bos}}\n"), "no starter"),
            (format!("# 1. Ad\n{EXERCISES}### Adsız\n"), "needs an id"),
            (format!("# 1. Ad\n{EXERCISES}### Kaçak {{#../a}}\n"), "needs an id"),
            (format!("# 1. Ad\n{EXERCISES}![a](yok.svg)\n"), "`yok.svg` is not a drawing"),
            (format!("# 1. Ad\nBak: ![a](a.svg)\n{EXERCISES}"), "stand alone"),
        ] {
            let fault = Lesson::read("01-ad.md", &text, &[]).err().unwrap_or_default();
            assert!(fault.contains(words), "{words}: {fault}");
        }
    }
}
