//! What the supervisor and an examiner tell each other, one JSON value to a line.
//!
//! The examiner reads an [`Exam`](super::Exam) and the files of a program, and answers with [`Event`]s.

use serde::{Deserialize, Serialize};

use super::{Remark, Verdict};

#[derive(Serialize, Deserialize)]
pub enum Event {
    /// Asks for the position of a case to run.
    Ready,
    /// Errors or warnings of the compiler, or warnings of a run.
    Remarked(Vec<Remark>),
    Judged {
        case: usize,
        verdict: Verdict,
    },
    /// The machine failed, not the program. This has the system's number for the error.
    Obstructed(Option<i32>),
}

pub fn line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the protocol has only text and numbers") + "\n"
}
