//! Lays explanations out as text for a terminal.

use tpd_base::message::Language;

use super::{Entry, Example};

/// The width of a paragraph, and of a line in the list of codes.
const PARAGRAPH_WIDTH: usize = 80;
const LIST_WIDTH: usize = 120;

pub fn explanation(entry: &Entry, language: Language) -> String {
    let mut page = format!("{}\n\n{}\n", entry.code, wrapped(entry.text(language), PARAGRAPH_WIDTH).join("\n"));
    for (example, heading) in
        [(&entry.wrong, language.pick(["Yanlış", "Wrong"])), (&entry.right, language.pick(["Doğrusu", "Corrected"]))]
    {
        page.extend(example.iter().map(|example| shown(example, heading, language)));
    }
    page
}

/// Every code with a line about it.
pub fn list(language: Language) -> String {
    let line = |entry: &Entry| {
        let lines = wrapped(entry.summary(language), LIST_WIDTH - "H000   …".chars().count());
        format!("{}  {}{}\n", entry.code, lines[0], if lines.len() > 1 { " …" } else { "" })
    };
    let closing = language.pick([
        "Bir kodun açıklamasını ve örneğini görmek için: tpdc explain KOD",
        "To see the explanation of a code, with an example: tpdc explain CODE",
    ]);
    format!("{}\n{closing}\n", super::all().iter().map(line).collect::<String>())
}

fn shown(example: &Example, heading: &str, language: Language) -> String {
    let place = if example.is_shell() { language.pick([" (komut satırında)", " (on the command line)"]) } else { "" };
    let mut text = format!("\n{heading}{place}:\n\n{}", indented(example.text));
    if !example.input.is_empty() {
        let heading = language.pick(["Klavyeden yazılan", "Typed on the keyboard"]);
        text += &format!("\n  {heading}:\n\n{}", indented(example.input));
    }
    text
}

fn indented(text: &str) -> String {
    text.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n").collect()
}

/// At least one line. A piece of code between backticks stays on one.
fn wrapped(paragraph: &str, width: usize) -> Vec<String> {
    let mut is_in_code = false;
    let words = paragraph.split(|character| {
        is_in_code ^= character == '`';
        character == ' ' && !is_in_code
    });
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}
