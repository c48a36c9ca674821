//! Takes prose, examples and runs from the blocks of a page. `tests/README.md` describes the format.

use std::iter::{self, Peekable};
use std::vec;

use serde::Serialize;
use tpd_base::drawing::Picture;

use super::markdown::{self, Kind, Node};
use crate::marking::read_picture;
use crate::source::DataFile;

#[derive(Serialize)]
#[serde(untagged)]
pub enum Part {
    Prose(Node),
    Example(Example),
}

#[derive(Serialize)]
#[serde(tag = "kind", rename = "example")]
pub struct Example {
    program: String,
    #[serde(flatten)]
    run: Run,
    /// The first line of the message, if the program is wrong on purpose.
    error: Option<String>,
}

/// What a program is given, and what it prints and draws.
#[derive(Serialize)]
pub struct Run {
    pub files: Vec<DataFile>,
    pub input: Option<String>,
    pub output: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub drawing: Option<Illustration>,
}

#[derive(Serialize)]
pub struct Illustration {
    /// For those who cannot see it.
    description: String,
    figures: Picture,
    #[serde(skip)]
    pub svg: String,
}

impl Run {
    pub fn has_result(&self) -> bool {
        self.output.is_some() || self.drawing.is_some()
    }
}

/// The path and the text of each drawing that a page may show.
pub type Drawings<'a> = &'a [(&'a str, &'a str)];

/// The rest of a page. An error says how it departs from the format.
pub struct Blocks<'a> {
    nodes: Peekable<vec::IntoIter<Node>>,
    drawings: Drawings<'a>,
}

impl<'a> Blocks<'a> {
    pub fn of(text: &str, drawings: Drawings<'a>) -> Result<Self, String> {
        Ok(Self { nodes: markdown::read(text)?.into_iter().peekable(), drawings })
    }

    pub fn peek(&mut self) -> Option<&Node> {
        self.nodes.peek()
    }

    pub fn next_of(&mut self, is_wanted: impl Fn(&Kind) -> bool) -> Option<Node> {
        self.nodes.next_if(|node| node.kind().is_some_and(is_wanted))
    }

    pub fn fence(&mut self, label: &str) -> Option<String> {
        self.nodes.next_if(|node| node.label() == Some(label)).as_ref().map(Node::text)
    }

    /// The prose up to the next heading.
    pub fn passage(&mut self) -> Vec<Node> {
        let is_heading = |kind: &Kind| matches!(kind, Kind::Section | Kind::Subsection { .. });
        iter::from_fn(|| self.next_of(|kind| is_prose(kind) && !is_heading(kind))).collect()
    }

    /// The prose and the examples up to the first section whose title `ends` them.
    pub fn parts(&mut self, ends: impl Fn(&str) -> bool) -> Result<Vec<Part>, String> {
        let mut parts = Vec::new();
        while self.peek().is_some_and(|node| node.kind() != Some(&Kind::Section) || !ends(&node.text())) {
            parts.push(match self.fence("tpd") {
                Some(program) => Part::Example(self.example(program)?),
                None => Part::Prose(self.next_of(is_prose).ok_or_else(|| self.misplaced())?),
            });
        }
        Ok(parts)
    }

    pub fn run(&mut self) -> Result<Run, String> {
        let files = iter::from_fn(|| {
            let name = self.peek()?.label()?.strip_prefix("dosya ")?.to_owned();
            Some(DataFile { name, text: self.nodes.next()?.text() })
        });
        let files = files.collect();
        Ok(Run { files, input: self.fence("girdi"), output: self.fence("çıktı"), drawing: self.illustration()? })
    }

    pub fn misplaced(&mut self) -> String {
        format!("this is out of place:\n{}", self.peek().map(Node::text).unwrap_or_default())
    }

    fn example(&mut self, program: String) -> Result<Example, String> {
        let (run, error) = (self.run()?, self.fence("hata"));
        if !run.has_result() && error.is_none() {
            return Err(format!("this example shows neither its output nor its error:\n{program}"));
        }
        Ok(Example { program, run, error })
    }

    fn illustration(&mut self) -> Result<Option<Illustration>, String> {
        let drawings = self.drawings;
        let Some(image @ Node::Element { kind: Kind::Image { path }, .. }) = self.peek() else { return Ok(None) };
        let svg = drawings.iter().find(|(known, _)| known == path).map_or("", |(_, svg)| svg);
        let figures = read_picture(svg).ok_or(format!("`{path}` is not a drawing that tpdc has saved"))?;
        let description = image.text();
        self.nodes.next();
        Ok(Some(Illustration { description, figures, svg: svg.to_owned() }))
    }
}

fn is_prose(kind: &Kind) -> bool {
    match kind {
        Kind::Title | Kind::Image { .. } => false,
        Kind::Fence { label } => label == "text",
        _ => true,
    }
}
