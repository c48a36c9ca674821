//! The front end of TÜPDİL. Each line is scanned, parsed and checked by itself; only then are names looked up.

#![deny(clippy::cast_possible_truncation)]

mod check;
mod lexer;
mod lower;
mod messages;
mod parser;
mod syntax;
mod vocabulary;

use tpd_base::builtin::tupdil::State;
use tpd_base::source::SourceFile;

use super::{Checked, FrontEnd};
use crate::tree::Described;

pub(super) const FRONT_END: FrontEnd = FrontEnd {
    vocabulary: &vocabulary::VOCABULARY,
    check: |files, _| check(files),
    includes: None,
    parts: None,
    format: None,
    chart: None,
};

fn check(files: &[SourceFile]) -> Checked {
    let file = &files[0];
    match check::lines(&file.text) {
        Ok(lines) => {
            Checked { notation: Some(describe), ..Checked::new(Some(lower::program(&file.text, &lines)), Vec::new()) }
        }
        Err(mistakes) => {
            let (line, _) = file.position(mistakes[0].span.start);
            Checked { output: format!("Compile error at line {line}.\n"), ..Checked::new(None, mistakes) }
        }
    }
}

fn describe(state: &str) -> Option<Described> {
    let state = State::decode(state);
    let ty = state.ty()?.name();
    Some(Described { ty, value: if let State::Set(value) = state { Some(value.to_string()) } else { None } })
}
