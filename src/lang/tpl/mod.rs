//! The front end of TPL, a Turkmen language whose programs may span several files.

#![deny(clippy::cast_possible_truncation)]

mod check;
mod lexer;
mod messages;
mod parser;
mod syntax;
mod vocabulary;

use tpd_base::source::SourceFile;

use super::{Aliases, Checked, FrontEnd, Parts, is_declaration_file};

pub(super) const FRONT_END: FrontEnd = FrontEnd {
    vocabulary: &vocabulary::VOCABULARY,
    check,
    format: None,
    chart: None,
    includes: Some(lexer::includes),
    parts: Some(Parts { is_marked_as_main: lexer::is_marked_as_main, declaration_extension: "bashy" }),
};

/// Declaration files alone are checked, but make no program.
fn check(files: &[SourceFile], aliases: &Aliases) -> Checked {
    match parser::parse(files) {
        Ok(commands) => {
            let (program, diagnostics) = check::check(files, aliases, &commands);
            Checked::new(program, diagnostics)
        }
        Err(diagnostics) => Checked::new(None, diagnostics),
    }
}
