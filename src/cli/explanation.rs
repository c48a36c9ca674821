//! Answers a request to explain a code, which can come from the command line or from the prompt.

use tpd_base::message::Language;

use super::messages::Problem;
use crate::explain::{self, page};

/// The explanation of `code`, or without one the list of all codes.
pub fn explanation(code: Option<&str>, language: Language) -> Result<String, Problem> {
    Ok(match code {
        Some(code) => page::explanation(explain::find(code).ok_or_else(|| unknown(code))?, language),
        None => page::list(language),
    })
}

fn unknown(code: &str) -> Problem {
    match explain::meant_by(code) {
        Some(meant) => Problem::MisspeltCode { word: code.to_owned(), meant },
        None => Problem::UnknownCode { word: code.to_owned() },
    }
}
