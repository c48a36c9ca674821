//! The files of one program: parses them, and finds which one each `kullan` means.

use std::path::Path;

use tpd_base::source::SourceFile;

use super::parser::{self, Parsed};
use super::syntax::{ItemKind, Literal, Node};
use crate::diagnostic::Diagnostic;
use crate::lang::{Aliases, find_included};

pub fn is_tpd_file(path: &str) -> bool {
    Path::new(path).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("tpd"))
}

/// Parses `first_text` for the first of the files, as number 0, and then the others, numbered from `second_number` on.
pub fn parse(files: &[SourceFile], aliases: &Aliases, first_text: &str, second_number: u32) -> (Parsed, Vec<Parsed>) {
    let numbers: Vec<_> = [0].into_iter().chain(second_number..).take(files.len()).collect();
    let parse = |position: usize, text: &str| {
        let mut parsed = parser::parse(text, numbers[position]);
        for item in &parsed.items {
            if let ItemKind::Use(Node { kind: Literal::Text(path), .. }) = &item.kind {
                let used = find_included(files, aliases, &files[position], path).filter(|_| is_tpd_file(path));
                parsed.used_files.extend(used.map(|used| (item.span.start, numbers[used])));
            }
        }
        parsed
    };
    // The loader also brings a file in another language. Asking for it is an error, and its text is not looked at.
    let text = |position: usize| if is_tpd_file(&files[position].name) { &files[position].text[..] } else { "" };
    (parse(0, first_text), (1..files.len()).map(|position| parse(position, text(position))).collect())
}

/// Takes the parser's messages, and adds those of the checker that are not about a guess of error recovery. `used` are
/// the files from number 1 on.
pub fn with_syntax_errors(mut found: Vec<Diagnostic>, first: &mut Parsed, used: &mut [Parsed]) -> Vec<Diagnostic> {
    found.retain(|Diagnostic { span, .. }| {
        let parsed = (span.file as usize).checked_sub(1).map_or(&*first, |position| &used[position]);
        !parsed.suppressed_spans.touches(*span)
    });
    [first].into_iter().chain(used).flat_map(|parsed| parsed.diagnostics.drain(..)).chain(found).collect()
}
