//! What calls have given back, in bounded memory.

use std::rc::Rc;

use super::sketch::Sketch;
use crate::tree::FunctionId;

/// How many results a moment shows.
const MOST_SHOWN: usize = 8;
/// How many results are remembered for a command that is still running.
const MOST_OF_A_COMMAND: usize = 4;

pub struct Return {
    pub function: FunctionId,
    pub arguments: Option<Rc<[Sketch]>>,
    pub value: Sketch,
}

/// The latest results of the calls that one command has made. Each of those calls has steps of its own, so they are kept
/// to be shown together when the last one returns.
#[derive(Clone, Default)]
pub struct CommandResults(Option<Rc<[Rc<Return>]>>);

impl CommandResults {
    /// Notes that a call of the command has returned, perhaps with a result. `shown` are the results that the next moment
    /// shows, in the order of their returns. Of a long chain of returns, it keeps the first ones and the last.
    pub fn receive(&mut self, result: Option<Rc<Return>>, shown: &mut Vec<Rc<Return>>) {
        let earlier = self.0.as_deref().unwrap_or_default();
        if let Some(result) = &result {
            shown.truncate(MOST_SHOWN - 1);
            shown.push(result.clone());
        }
        for old in earlier.iter().rev() {
            if shown.len() < MOST_SHOWN && !shown.iter().any(|it| Rc::ptr_eq(it, old)) {
                shown.insert(0, old.clone());
            }
        }
        if result.is_some() {
            let kept = &earlier[earlier.len().saturating_sub(MOST_OF_A_COMMAND - 1)..];
            self.0 = Some(kept.iter().cloned().chain(result).collect());
        }
    }
}
