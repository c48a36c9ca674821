//! The lines that the worker reads and writes. `docs/worker.md` describes them.

use lsp_types::{Range, TextEdit};
use serde::{Deserialize, Serialize};
use tpd_base::drawing::{Stroke, Turtle};
use tpd_base::message::Language;

use crate::interpreter::debug::{Drawn, Motion, Reason, ReturnView, VariableView};

/// Keys that the program is slow to take are dropped beyond this many.
pub const MOST_KEYS: usize = 64;

#[derive(Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Request {
    Start(Start),
    Input {
        text: String,
    },
    EndInput,
    Ack,
    Breakpoints {
        /// Empty for the first file.
        #[serde(default)]
        file: String,
        lines: Vec<u32>,
    },
    Key {
        key: String,
    },
    Resume {
        how: Motion,
    },
    Pause,
}

#[derive(Deserialize)]
pub struct Start {
    pub mode: Mode,
    #[serde(default, with = "LanguageName")]
    pub language: Language,
    pub name: String,
    pub text: String,
    #[serde(default)]
    pub breakpoints: Vec<u32>,
    /// The other files that are open, which the program may use.
    #[serde(default)]
    pub others: Vec<OpenFile>,
}

#[derive(Deserialize)]
pub struct OpenFile {
    pub name: String,
    pub text: String,
    #[serde(default)]
    pub breakpoints: Vec<u32>,
}

#[derive(Deserialize)]
#[serde(remote = "Language")]
enum LanguageName {
    #[serde(rename = "tr")]
    Turkish,
    #[serde(rename = "en")]
    English,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Mode {
    Run,
    Debug,
}

#[derive(Serialize)]
#[serde(tag = "type", rename_all = "lowercase", rename_all_fields = "camelCase")]
pub enum Event<'a> {
    Output {
        text: &'a str,
    },
    Drawing {
        strokes: &'a [Stroke],
        complete: u64,
        turtle: Option<TurtleMove>,
    },
    Waiting,
    Listening,
    Message {
        stage: Stage,
        code: &'a str,
        severity: &'a str,
        text: &'a str,
        help: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        file: Option<&'a str>,
        range: Option<Range>,
        notes: &'a [String],
        fix: Vec<TextEdit>,
    },
    Paused {
        reason: Reason,
        can_go_back: bool,
        can_go_on: bool,
        output_events: usize,
        drawn: Drawn,
        omitted_frames: usize,
        frames: Vec<Frame<'a>>,
        returned: Vec<ReturnView>,
    },
    Exit {
        status: u8,
    },
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Stage {
    Compile,
    Run,
}

#[derive(Serialize)]
pub struct TurtleMove {
    #[serde(flatten)]
    pub to: Turtle,
    pub seconds: f64,
}

#[derive(Serialize)]
pub struct Frame<'a> {
    pub name: &'a str,
    pub call: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<&'a str>,
    pub range: Option<Range>,
    pub variables: Vec<VariableView<'a>>,
}
