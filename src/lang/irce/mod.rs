//! The front end of IRCE, a language for finding the way on a map.

#![deny(clippy::cast_possible_truncation)]

mod check;
mod keywords;
mod messages;
mod parser;
mod syntax;
mod types;

use super::{Checked, FrontEnd};

pub const FRONT_END: FrontEnd = FrontEnd {
    vocabulary: &keywords::VOCABULARY,
    check: |files, _| match parser::parse(&files[0].text) {
        Ok(block) => {
            let (program, diagnostics) = check::check(&files[0].text, &block);
            Checked::new(Some(program), diagnostics)
        }
        Err(diagnostics) => Checked::new(None, diagnostics),
    },
    includes: None,
    parts: None,
    format: None,
    chart: None,
};
