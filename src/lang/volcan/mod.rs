//! The front end of VoLCAN, a language for propositional logic.

mod expression;
mod input;
mod lowering;
mod messages;
mod parser;
mod statement;
mod survey;
mod syntax;
mod variable;
mod vocabulary;

use tpd_base::source::SourceFile;

use super::{Checked, FrontEnd};

pub(super) const FRONT_END: FrontEnd =
    FrontEnd { vocabulary: &vocabulary::VOCABULARY, check, parts: None, format: None };

fn check(files: &[SourceFile]) -> Checked {
    let text = &files[0].text;
    match parser::parse(text) {
        Ok(syntax) => {
            let mut diagnostics = Vec::new();
            let survey = survey::survey(text, &syntax, &mut diagnostics);
            let program = lowering::lower(&syntax, &survey, &mut diagnostics);
            Checked::new(Some(program), diagnostics)
        }
        Err(diagnostics) => Checked::new(None, diagnostics),
    }
}
