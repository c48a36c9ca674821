//! The front end of VoLCAN, a language for propositional logic.

#![deny(clippy::cast_possible_truncation)]

mod analysis;
mod expression;
mod input;
mod lowering;
mod messages;
mod parser;
mod statement;
mod syntax;
mod variable;
mod vocabulary;

use tpd_base::source::SourceFile;

use super::{Checked, FrontEnd};

pub(super) const FRONT_END: FrontEnd = FrontEnd {
    vocabulary: &vocabulary::VOCABULARY,
    check: |files, _| check(files),
    includes: None,
    parts: None,
    format: None,
    chart: None,
};

fn check(files: &[SourceFile]) -> Checked {
    let text = &files[0].text;
    match parser::parse(text) {
        Ok(syntax) => {
            let mut diagnostics = Vec::new();
            let analysis = analysis::analysis(text, &syntax, &mut diagnostics);
            let program = lowering::lower(&syntax, &analysis, &mut diagnostics);
            Checked::new(Some(program), diagnostics)
        }
        Err(diagnostics) => Checked::new(None, diagnostics),
    }
}
