//! An exercise, and what the marker needs to check a solution of it.

use std::path::Path;

use serde::{Deserialize, Serialize};
use tpd_base::host::FileSystem;
use tpd_base::message::Language;
use tpd_base::source::SourceFile;

use super::blocks::{Blocks, Run};
use super::markdown::{Kind, Node};
use crate::lang::has_source_extension;
use crate::loader::{Loader, Sources};
use crate::marking::{Case, DEFAULT_TIMEOUT, Exam, Mark, Remark, Verdict};
use crate::source::DataFile;

/// Where the student's programs for the course are, within her folder.
const FOLDER: &str = "kurs";

#[derive(Serialize)]
pub struct Exercise {
    /// It names the student's file and what the browser remembers, so it stays when the title changes.
    pub id: String,
    title: String,
    statement: Vec<Node>,
    starter: String,
    /// The first is the sample.
    cases: Vec<Run>,
}

/// What the page hands in.
#[derive(Deserialize)]
pub struct Solution {
    pub exercise: String,
    pub text: String,
    /// The other programs that are open, which it may use.
    #[serde(default)]
    pub others: Vec<DataFile>,
}

/// A mark, as the page wants it.
#[derive(Serialize)]
pub struct Assessment {
    /// Why the program did not compile.
    errors: Vec<Remark>,
    /// One for each case.
    outcomes: Vec<Verdict>,
}

impl Exercise {
    pub(super) fn read(blocks: &mut Blocks) -> Result<Self, String> {
        let Some(heading @ Node::Element { kind: Kind::Subsection { id }, .. }) = blocks.peek() else {
            return Err(blocks.misplaced());
        };
        let title = heading.text();
        let is_plain = |id: &String| id.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-'));
        let id = id.clone().filter(is_plain).ok_or(format!("the exercise `{title}` needs an id like `{{#bir-ad}}`"))?;
        blocks.next_of(|_| true);
        let statement = blocks.passage();
        let starter = blocks.fence("tpd").ok_or(format!("the exercise `{title}` has no starter"))?;
        let mut cases = Vec::new();
        while cases.is_empty() || blocks.peek().and_then(Node::label).is_some() {
            let case = Some(blocks.run()?).filter(Run::has_result);
            cases.push(case.ok_or(format!("case {} of the exercise `{title}` has no output", cases.len() + 1))?);
        }
        Ok(Self { id, title, statement, starter, cases })
    }

    pub fn exam(&self, language: Language) -> Exam {
        let cases = self.cases.iter().zip(1..).map(|(case, number): (_, u32)| Case {
            name: number.to_string(),
            input: case.input.clone().unwrap_or_default(),
            expected: case.output.clone().unwrap_or_default(),
            drawing: case.drawing.as_ref().map(|drawing| drawing.svg.clone()),
            files: case.files.clone(),
        });
        Exam { cases: cases.collect(), files: Vec::new(), timeout: DEFAULT_TIMEOUT, language }
    }

    /// The programs that come with the exercise take the place of the student's own, and open ones that of saved ones.
    pub fn load(&self, solution: Solution, folder: &dyn FileSystem) -> Sources {
        let given = self.cases[0].files.iter().filter(|file| has_source_extension(Path::new(&file.name)));
        let given = given.map(|file| SourceFile { name: format!("{FOLDER}/{}", file.name), text: file.text.clone() });
        let others = solution.others.into_iter().map(|DataFile { name, text }| SourceFile { name, text });
        let open: Vec<_> = given.chain(others).collect();
        let program = SourceFile { name: format!("{FOLDER}/{}.tpd", self.id), text: solution.text };
        Loader { file_system: folder, open: &Vec::from_iter(&open) }.load_text(program)
    }
}

impl From<Mark> for Assessment {
    fn from(mark: Mark) -> Self {
        Self { errors: mark.compile_errors().cloned().collect(), outcomes: mark.verdicts }
    }
}
