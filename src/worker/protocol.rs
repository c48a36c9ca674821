//! The lines that the worker reads and writes. `docs/worker.md` describes them.

use lsp_types::{Range, TextEdit};
use serde::{Deserialize, Serialize};
use tpd_base::message::Language;

use crate::interpreter::debug::{Motion, Reason, VariableView};

#[derive(Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Request {
    Start(Start),
    Input { text: String },
    EndInput,
    Ack,
    Breakpoints { lines: Vec<u32> },
    Resume { how: Motion },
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
    Waiting,
    Message {
        stage: Stage,
        code: &'a str,
        severity: &'a str,
        text: &'a str,
        help: Option<&'a str>,
        range: Option<Range>,
        notes: &'a [String],
        fix: Vec<TextEdit>,
    },
    Paused {
        reason: Reason,
        can_go_back: bool,
        can_go_on: bool,
        output_events: usize,
        omitted_frames: usize,
        frames: Vec<Frame<'a>>,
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
pub struct Frame<'a> {
    pub name: &'a str,
    pub range: Option<Range>,
    pub variables: Vec<VariableView<'a>>,
}
