//! The structure of one function as a flowchart shows it. It says what follows what, and leaves the layout to an editor.

use serde::Serialize;
use tpd_base::source::Span;

/// A chart with more shapes than this, not counting its start and its end, is too large to read.
pub const MOST_SHAPES: usize = 200;
/// How deeply decisions and loops may nest. Readers of JSON limit its depth too.
pub const MOST_LEVELS: usize = 20;

/// Gives the chart of the function at an offset in a text.
pub type Charter = fn(&str, u32) -> Result<Chart, Obstacle>;

pub struct Chart {
    pub name: String,
    /// The function's name with its parameters. It is empty for what a program does outside its functions.
    pub heading: Caption,
    pub body: Vec<Part>,
    pub end: Span,
}

/// Why there is no chart.
pub enum Obstacle {
    /// The language has no charts.
    Unsupported,
    /// The text has a mistake that leaves its structure unknown.
    Broken,
    /// The text has no function.
    Empty,
    TooLarge,
}

/// What is written in a shape, and the part of the program that it stands for.
pub struct Caption {
    pub text: String,
    pub span: Span,
}

pub enum Part {
    Action(Action, Caption),
    /// Takes the first case whose test holds, or else `otherwise`. There is at least one case.
    Decision {
        cases: Vec<(Caption, Vec<Part>)>,
        otherwise: Vec<Part>,
    },
    Loop {
        kind: Loop,
        test: Caption,
        /// The answer to the test that leads to another round.
        repeats_on: bool,
        body: Vec<Part>,
    },
}

/// A command that is a single shape.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Action {
    Step,
    Input,
    Output,
    Call,
    Break,
    Continue,
    Return,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Loop {
    /// Tests before each round.
    While,
    /// Tests after each round.
    Repeat,
    Count,
}
