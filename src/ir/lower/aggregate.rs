//! Builds each array or list of literals once, when the program starts, instead of every time that it is reached.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;
use tpd_base::character::rank;
use tpd_base::types::TypeId;
use tpd_runtime::native::layout::Slot;

use super::Lowering;
use crate::ir::{Constant, GlobalId, Operation, Value};
use crate::tree::{self, Expression, ExpressionKind, Statement, StatementKind};

/// The entry, and the functions that one of these calls from one place outside its loops and that nothing else names.
pub fn functions_that_run_once(program: &tree::Program) -> FxHashSet<tree::FunctionId> {
    let mut mentions = SecondaryMap::<tree::FunctionId, usize>::new();
    for function in program.functions.values() {
        tree::visit_expressions(&function.body, &mut |expression| {
            if let ExpressionKind::Call { function, .. } | ExpressionKind::Function(function) = expression.kind {
                mentions[function] += 1;
            }
        });
    }
    let (mut once, mut blocks) =
        (FxHashSet::from_iter([program.entry]), vec![&program.functions[program.entry].body[..]]);
    while let Some(block) = blocks.pop() {
        for statement in block.iter().filter(|statement| !repeats(statement)) {
            blocks.extend(statement.blocks());
            let mut expressions = statement.expressions();
            while let Some(expression) = expressions.pop() {
                expressions.extend(expression.children());
                if let ExpressionKind::Call { function, .. } = expression.kind
                    && mentions[function] == 1
                    && once.insert(function)
                {
                    blocks.push(&program.functions[function].body);
                }
            }
        }
    }
    once
}

pub fn repeats(statement: &Statement) -> bool {
    use StatementKind::{For, Numbered, Repeat, While};
    matches!(statement.kind, While { .. } | Repeat { .. } | For { .. } | Numbered(_))
}

fn scalar(expression: &Expression) -> Option<Constant> {
    Some(match &expression.kind {
        ExpressionKind::Integer(integer) => Constant::Word(*integer),
        ExpressionKind::Real(real) => Constant::Real(real.to_bits()),
        ExpressionKind::Character(character) => Constant::Word(rank(*character).into()),
        ExpressionKind::Boolean(truth) => Constant::Flag(*truth),
        ExpressionKind::Coerce(inner) => match (scalar(inner)?, expression.ty) {
            (Constant::Word(word), TypeId::REAL) => Constant::Real((word as f64).to_bits()),
            (word @ Constant::Word(0..), _) => word,
            _ => return None,
        },
        ExpressionKind::Negate(inner) => match scalar(inner)? {
            Constant::Word(word) => Constant::Word(word.checked_neg()?),
            Constant::Real(bits) => Constant::Real((-f64::from_bits(bits)).to_bits()),
            _ => return None,
        },
        _ => return None,
    })
}

/// Whether an expression always gives the same value, and can neither fail nor warn.
fn is_literal(expression: &Expression) -> bool {
    match &expression.kind {
        ExpressionKind::Text(_) | ExpressionKind::Function(_) => true,
        ExpressionKind::Box(inner) => is_literal(inner),
        ExpressionKind::List(elements) => elements.iter().all(is_literal),
        ExpressionKind::Record(fields) => fields.iter().all(|field| field.as_ref().is_some_and(is_literal)),
        ExpressionKind::Array { lengths, elements } => {
            let count = |count: usize, length| match scalar(length)? {
                Constant::Word(length @ 1..) => count.checked_mul(usize::try_from(length).ok()?),
                _ => None,
            };
            lengths.iter().try_fold(1, count) == Some(elements.len()) && elements.iter().all(is_literal)
        }
        _ => scalar(expression).is_some(),
    }
}

impl Lowering<'_, '_> {
    /// The slots of an array or a list that is built when the program starts. `None` if it has to be built here, or might
    /// as well be: an array that is built in its place is unshared, which saves tests.
    pub(super) fn shared_aggregate(&mut self, aggregate: &Expression) -> Option<Vec<Value>> {
        let (slot, lengths) = match &aggregate.kind {
            ExpressionKind::Array { lengths, .. } => (Slot::Array, &lengths[..]),
            ExpressionKind::List(elements) if !elements.is_empty() => (Slot::List, &[][..]),
            _ => return None,
        };
        if !self.is_repeated || !is_literal(aggregate) {
            return None;
        }
        let global = self.shared.module.globals.push(slot);
        self.shared.aggregates.push((self.source_id, aggregate.clone(), global));
        self.add_table(global, aggregate);
        let (value, lengths) = (self.global_slot(Operation::LoadConstant, global), self.expressions(lengths));
        Some(self.array_slots(aggregate.ty, value, &lengths))
    }

    /// Called when a variable gets its first value.
    pub(super) fn note_table(&mut self, variable: tree::Variable, value: &Expression) {
        if let tree::Variable::Global(global) = variable
            && !self.shared.changing_globals.contains(&global)
        {
            self.add_table(self.shared.globals[global][0], value);
        }
    }

    fn add_table(&mut self, global: GlobalId, value: &Expression) {
        match &value.kind {
            ExpressionKind::CheckLengths(inner) => self.add_table(global, inner),
            ExpressionKind::Array { elements, .. } => {
                let elements: Option<Vec<_>> = elements.iter().map(scalar).collect();
                self.shared.module.tables.extend(elements.map(|elements| (global, elements)));
            }
            _ => {}
        }
    }

    /// Gives the globals that hold them.
    pub(super) fn build_shared_aggregates(&mut self) -> Vec<GlobalId> {
        let aggregates = std::mem::take(&mut self.shared.aggregates);
        let build = |(function, aggregate, global): (tree::FunctionId, Expression, GlobalId)| {
            self.source_id = function;
            let value = self.expression(&aggregate)[0];
            self.code.emit(Operation::StoreGlobal(global), &[value], &[], None);
            global
        };
        aggregates.into_iter().map(build).collect()
    }
}
