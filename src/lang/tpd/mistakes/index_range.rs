//! A constant index outside its array. Most often it is `d[0]`, from a language that counts from 0 and not from 1.

use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::Context;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::warnings::Warning;
use crate::tree::{Expression, ExpressionKind};

/// This is a warning and not an error, because the program may never reach the index.
pub fn diagnose(context: &impl Context, base_type: TypeId, base: Span, checked: &Expression) -> Option<Diagnostic> {
    let ExpressionKind::Integer(index) = checked.kind else { return None };
    let warning = match context.types()[base_type] {
        _ if index < 1 => Warning::IndexBeforeFirst { base: context.quote(base), index },
        Type::Array { length: Some(length), .. } if index.unsigned_abs() > length => {
            Warning::IndexAfterLast { base: context.quote(base), index, length }
        }
        _ => return None,
    };
    let warning = Diagnostic::new(warning, checked.span);
    Some(if context.text_at(checked.span) == "0" { warning.with_edit(checked.span, "1") } else { warning })
}
