//! The entrance of the fuzzer in `fuzz/`. It exists only in the fuzzer's build.

use tpd_base::message::{Language, present};
use tpd_base::source::{SourceFile, Span};
use tpd_runtime::system;

use crate::diagnostic::Diagnostic;
use crate::ir::{self, Optimisation};
use crate::{lang, source};

/// Enough for an input of a few kilobytes, however it nests.
const STACK: usize = 256 << 20;

/// Takes the bytes of a source file as far as optimised IR. Whatever they are, this must return.
pub fn compile(name: &str, bytes: &[u8]) {
    let Ok(text) = source::text_of(bytes) else { return };
    let files = [SourceFile { name: name.to_owned(), text }];
    system::with_large_stack(STACK, |_| {
        let checked = lang::check(&files);
        for diagnostic in &checked.diagnostics {
            examine(diagnostic, &files);
        }
        if let Some(program) = &checked.program {
            ir::build(program, Optimisation::Full);
        }
    });
}

fn examine(diagnostic: &Diagnostic, files: &[SourceFile]) {
    let is_in_text = |span: Span| files[span.file as usize].text.get(span.start as usize..span.end as usize).is_some();
    assert!(is_in_text(diagnostic.span) && diagnostic.fix.iter().all(|edit| is_in_text(edit.span)), "{diagnostic:?}");
    for language in [Language::Turkish, Language::English] {
        assert!(present(&diagnostic.report(language), files, language, false).contains(diagnostic.code()));
    }
}
