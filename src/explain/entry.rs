//! The format of the files in `texts/`, which `docs/messages.md` describes. The tests read them with this module too.

use tpd_base::message::Bilingual;

/// The explanation of one code.
#[derive(Clone, Debug, Default)]
pub struct Entry<'a> {
    pub code: &'a str,
    /// One paragraph without line ends.
    pub text: Bilingual<String>,
    pub wrong: Option<Example<'a>>,
    pub right: Option<Example<'a>>,
}

#[derive(Clone, Debug)]
pub struct Example<'a> {
    /// The extension of the program's language, or `sh` for shell commands.
    pub extension: &'a str,
    pub text: &'a str,
    /// What is typed on the keyboard.
    pub input: &'a str,
}

impl Example<'_> {
    pub fn is_shell(&self) -> bool {
        self.extension == "sh"
    }
}

/// The entries of a file, or what is wrong with each. Whatever comes before the first is a preface.
pub fn parse(file: &str) -> impl Iterator<Item = Result<Entry<'_>, String>> {
    let sections = file.strip_prefix("## ").map_or_else(|| file.split_once("\n## ").map(|(_, rest)| rest), Some);
    sections.into_iter().flat_map(|sections| sections.split("\n## ")).map(|section| {
        let (code, body) = section.split_once('\n').unwrap_or((section, ""));
        parse_entry(code.trim(), body).map_err(|fault| format!("{code}: {fault}"))
    })
}

fn parse_entry<'a>(code: &'a str, body: &'a str) -> Result<Entry<'a>, String> {
    let (prose, mut blocks) = body.split_at(body.find("\n```").unwrap_or(body.len()));
    let (turkish, english) = (prose.trim_start().strip_prefix("tr:"))
        .and_then(|prose| prose.split_once("\nen:"))
        .ok_or("the text needs `tr:` and then `en:`")?;
    let paragraph = |lines: &str| lines.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut entry = Entry { code, text: [turkish, english].map(paragraph), ..Entry::default() };
    let (mut input, mut wrong_input) = ("", None);
    while !blocks.trim().is_empty() {
        let block = blocks.trim_start().strip_prefix("```").ok_or("there is text between or after the blocks")?;
        let end = block.find("\n```").ok_or("a block is not closed")?;
        let (label, text) = block[..=end].split_once('\n').expect("the block ends in a line end");
        let (role, extension) = label.trim().split_once('.').unwrap_or((label.trim(), "tpd"));
        match role {
            "wrong" => entry.wrong = Some(Example { extension, text, input: "" }),
            "right" => entry.right = Some(Example { extension, text, input: "" }),
            "input" => input = text,
            "wrong-input" => wrong_input = Some(text),
            _ => return Err(format!("`{label}` is not a kind of block")),
        }
        blocks = &block[end + "\n```".len()..];
    }
    entry.wrong = entry.wrong.map(|example| Example { input: wrong_input.unwrap_or(input), ..example });
    entry.right = entry.right.map(|example| Example { input, ..example });
    Ok(entry)
}
