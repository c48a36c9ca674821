//! The name of a function without the parentheses that would call it, as in `ekrana zar yaz.` for `zar()`.

use tpd_base::types::Type;

use super::Context;
use crate::diagnostic::{Diagnostic, Reportable};
use crate::lang::common::spans::after;
use crate::tree::Expression;

/// A diagnostic if `value` is the bare name of a function. `message` is given the name and the call to propose.
pub fn diagnose<M: Reportable>(
    context: &impl Context,
    value: &Expression,
    message: fn(String, String) -> M,
) -> Option<Diagnostic> {
    let Type::Function { parameters, .. } = &context.types()[value.ty] else { return None };
    let name = context.type_of_name(value.span).map(|_| context.text_at(value.span))?;
    let call = format!("{name}({})", vec!["…"; parameters.len()].join(", "));
    let mistake = Diagnostic::new(message(name.into(), call), value.span);
    Some(if parameters.is_empty() { mistake.with_edit(after(value.span), "()") } else { mistake })
}
