//! `/n` written for the line break `\n`, as in `ekrana "Merhaba!/n" yaz.`

use super::Context;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::warnings::Warning;
use crate::lang::common::spans::span;
use crate::lang::tpd::syntax::{Expression, ExpressionKind, Literal};

/// The warning for a printed text that ends in `/n`. It is given only where `/n` is the whole text or follows
/// punctuation, because `"toplam/n"` may well show a division.
pub fn in_output(context: &impl Context, value: &Expression) -> Option<Diagnostic> {
    let ExpressionKind::Literal(Literal::Text(_)) = *value.kind else { return None };
    let before = context.text_at(value.span).strip_suffix("/n\"")?;
    let slash = value.span.end - 3;
    before.ends_with(['"', '.', '!', '?', ':']).then(|| {
        Diagnostic::new(Warning::SlashForBackslash, span(slash, slash + 2)).with_edit(span(slash, slash + 1), "\\")
    })
}
