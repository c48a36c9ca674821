//! Warns of `sırala(d).`, written in the belief that a function can change its argument.

use std::cell::LazyCell;

use cranelift_entity::{PrimaryMap, SecondaryMap};

use crate::diagnostic::Diagnostic;
use crate::diagnostic::warnings::Warning;
use crate::lang::common::reporting::SourceText;
use crate::tree::{ExpressionKind, Function, FunctionId, StatementKind, visit_expressions, visit_statements};

/// Warns of a call that stands as a command if the function has no effects, and its result has the type of a variable
/// among the arguments. The writer most likely meant `d <- sırala(d).`
pub fn warnings(
    source: &impl SourceText,
    callers: &[&Function],
    functions: &PrimaryMap<FunctionId, Function>,
) -> Vec<Diagnostic> {
    let has_effect = LazyCell::new(|| effects(functions));
    let mut warnings = Vec::new();
    for caller in callers {
        visit_statements(&caller.body, &mut |statement| {
            if let StatementKind::Evaluate(call) = &statement.kind
                && let ExpressionKind::Call { function, arguments } = &call.kind
                && let Some(variable) =
                    arguments.iter().find(|it| it.ty == call.ty && matches!(it.kind, ExpressionKind::Variable(_)))
                && !functions[*function].span.is_in_library()
                && !has_effect[*function]
            {
                let [name, quoted] = [variable.span, call.span].map(|span| source.quote(span));
                warnings.push(Diagnostic::new(Warning::DroppedResult { name, call: quoted }, call.span));
            }
        });
    }
    warnings
}

/// Whether each function may read or write anything, itself or through another.
fn effects(functions: &PrimaryMap<FunctionId, Function>) -> SecondaryMap<FunctionId, bool> {
    let (mut callers, mut pending) = (SecondaryMap::<_, Vec<_>>::new(), Vec::new());
    for (id, function) in functions {
        visit_statements(&function.body, &mut |statement| {
            pending.extend(
                matches!(statement.kind, StatementKind::Write { .. } | StatementKind::Read { .. }).then_some(id),
            );
        });
        visit_expressions(&function.body, &mut |expression| match expression.kind {
            ExpressionKind::Call { function: callee, .. } => callers[callee].push(id),
            ExpressionKind::CallValue { .. } | ExpressionKind::CallDynamic { .. } => pending.push(id),
            ExpressionKind::Builtin { builtin, .. } if builtin.row().has_effects => pending.push(id),
            _ => {}
        });
    }
    let mut has_effect = SecondaryMap::new();
    while let Some(id) = pending.pop() {
        has_effect[id] = true;
        pending.append(&mut callers[id]);
    }
    has_effect
}
