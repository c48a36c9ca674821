//! `/n` written for the line break `\n`, as in `ekrana "Merhaba!/n" yaz.`

use tpd_base::source::Span;

use super::Context;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::warnings::Warning;
use crate::lang::tpd::syntax::{Expression, ExpressionKind, Literal};

/// The warning for a printed text that ends in `/n`. It is given only where `/n` is the whole text or follows
/// punctuation, because `"toplam/n"` may well show a division.
pub fn in_output(context: &impl Context, value: &Expression) -> Option<Diagnostic> {
    let ExpressionKind::Literal(Literal::Text(_)) = *value.kind else { return None };
    let before = context.text_at(value.span).strip_suffix("/n\"")?;
    let start = value.span.end - 3;
    let from_slash = |length| Span { start, end: start + length, ..value.span };
    before
        .ends_with(['"', '.', '!', '?', ':'])
        .then(|| Diagnostic::new(Warning::SlashForBackslash, from_slash(2)).with_edit(from_slash(1), "\\"))
}
