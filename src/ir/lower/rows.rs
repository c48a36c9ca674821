//! Keeps a row from making its whole matrix be copied.
//!
//! A row shares the buffer of its matrix, which makes it free to read, name and pass. But if the matrix changes while the
//! row lives, one of the two has to be copied, and that should be the row. So just before a matrix changes, each variable
//! that may hold one of its rows is detached from it. If the variable is not used again, that is dead code.

use rustc_hash::FxHashSet;
use tpd_base::builtin::Builtin;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId, Types};

use super::{Lowering, field_slots, slots};
use crate::ir::{Kind, Operation, Value};
use crate::tree::{self, Expression, ExpressionKind, LocalId, Place, Statement, StatementKind, Step};

/// A function with more variables that may hold rows than this detaches only the latest.
const MOST_ROW_VARIABLES: usize = 16;

/// What the whole program does with matrices.
#[derive(Default)]
pub struct Matrices {
    /// The element types of which some row is used as a value, and some matrix is changed.
    at_risk: FxHashSet<TypeId>,
    /// The functions that change a matrix, themselves or through a call.
    changers: FxHashSet<tree::FunctionId>,
}

impl Matrices {
    pub fn of(program: &tree::Program) -> Self {
        let types = &program.types;
        let (mut changed, mut pending, mut calls) = (FxHashSet::default(), Vec::new(), Vec::new());
        let mut with_rows = FxHashSet::default();
        for (id, function) in &program.functions {
            tree::visit_places(&function.body, &mut |place| {
                for element in changed_matrices(program, function, place) {
                    changed.insert(element);
                    pending.push(id);
                }
            });
            // An expression is visited before those inside it.
            let mut only_looked_at = FxHashSet::<*const Expression>::default();
            tree::visit_expressions(&function.body, &mut |expression| match &expression.kind {
                ExpressionKind::Call { function: callee, .. } => calls.push((*callee, id)),
                ExpressionKind::CallValue { .. } | ExpressionKind::CallDynamic { .. } => pending.push(id),
                ExpressionKind::Builtin { builtin: Builtin::Length, arguments } => {
                    _ = only_looked_at.insert(&arguments[0])
                }
                ExpressionKind::Index { base, .. } => {
                    only_looked_at.insert(&**base);
                    if types.is_array(expression.ty) && !only_looked_at.contains(&std::ptr::from_ref(expression)) {
                        with_rows.insert(types.dimensions(expression.ty).0);
                    }
                }
                _ => {}
            });
        }
        let at_risk: FxHashSet<_> = changed.intersection(&with_rows).copied().collect();
        let mut changers = FxHashSet::default();
        calls.sort_unstable();
        while let Some(id) = pending.pop().filter(|_| !at_risk.is_empty()) {
            if changers.insert(id) {
                let own = &calls[calls.partition_point(|&(callee, _)| callee < id)..];
                pending.extend(own.iter().take_while(|&&(callee, _)| callee == id).map(|&(_, caller)| caller));
            }
        }
        Self { at_risk, changers }
    }

    /// Whether this expression is a call that may change a matrix among its arguments.
    fn may_be_changed_by(&self, call: &Expression) -> bool {
        match &call.kind {
            ExpressionKind::Call { function, .. } => self.changers.contains(function),
            kind => matches!(kind, ExpressionKind::CallValue { .. }) && !self.at_risk.is_empty(),
        }
    }
}

/// The element types of the arrays of several dimensions that a store to this place changes a part of.
fn changed_matrices(program: &tree::Program, function: &tree::Function, place: &Place) -> Vec<TypeId> {
    let (mut ty, mut changed) = (program.declaration(function, place.variable).ty, Vec::new());
    for step in &place.steps {
        ty = match (step, &program.types[ty]) {
            (Step::Field(position), Type::Record(fields)) => fields[*position].ty,
            (_, &Type::Array { element, .. }) => {
                changed.extend(program.types.is_array(element).then(|| program.types.dimensions(element).0));
                element
            }
            _ => TypeId::CHARACTER,
        };
    }
    changed
}

/// An array among the slots of a value.
#[derive(Clone, Copy)]
pub struct ArraySlot {
    position: usize,
    ty: TypeId,
    element: TypeId,
    rank: usize,
}

impl ArraySlot {
    fn may_be_row_of(self, matrix: Self) -> bool {
        self.element == matrix.element && self.rank < matrix.rank
    }
}

/// The variables that may hold rows, in the function that is being lowered.
#[derive(Default)]
pub struct RowVariables {
    all: Vec<(LocalId, ArraySlot)>,
    /// Those that were detached before a loop around the present place, which does not give them another row.
    detached: Vec<LocalId>,
}

impl Lowering<'_, '_> {
    /// The arrays in a value of this type, or in its fields, whose element type is at risk.
    fn arrays_at_risk(&self, ty: TypeId) -> Vec<ArraySlot> {
        fn collect(
            types: &Types,
            at_risk: &FxHashSet<TypeId>,
            ty: TypeId,
            position: usize,
            found: &mut Vec<ArraySlot>,
        ) {
            let (element, lengths) = types.dimensions(ty);
            if !lengths.is_empty() && at_risk.contains(&element) {
                found.push(ArraySlot { position, ty, element, rank: lengths.len() });
            }
            for (number, field) in types.fields(ty).iter().enumerate().filter(|(_, field)| field.ty > TypeId::TEXT) {
                collect(types, at_risk, field.ty, position + field_slots(types, ty, number).value.start, found);
            }
        }
        let mut found = Vec::new();
        if !self.shared.matrices.at_risk.is_empty() {
            collect(self.types, &self.shared.matrices.at_risk, ty, 0, &mut found);
        }
        found
    }

    /// Called when a variable or a field of it is given a whole value, which may be a row.
    pub(super) fn note_possible_row(&mut self, variable: tree::Variable) {
        if let tree::Variable::Local(local) = variable
            && self.rows.all.iter().all(|&(known, _)| known != local)
        {
            let arrays = self.arrays_at_risk(self.type_of(variable));
            self.rows.all.extend(arrays.into_iter().map(|array| (local, array)));
            self.rows.all.drain(..self.rows.all.len().saturating_sub(MOST_ROW_VARIABLES));
        }
    }

    /// A borrowed row would keep its matrix shared for the whole call.
    pub(super) fn own_rows_beside_matrices(&mut self, parameters: &[(TypeId, Vec<Value>)]) {
        let arrays = parameters
            .iter()
            .flat_map(|(ty, value)| self.arrays_at_risk(*ty).into_iter().map(|it| (it, value[it.position])));
        let arrays: Vec<_> = arrays.filter(|_| self.shared.matrices.changers.contains(&self.source_id)).collect();
        let rows = arrays.iter().filter(|(row, _)| arrays.iter().any(|(matrix, _)| row.may_be_row_of(*matrix)));
        self.code.function.must_own = rows.map(|&(_, value)| value).collect();
    }

    /// For a value that goes where no variable shows it, such as into a list: copies the rows in it at once.
    pub(super) fn detach_rows_in(&mut self, ty: TypeId, mut value: Vec<Value>, span: Span) -> Vec<Value> {
        for array in self.arrays_at_risk(ty) {
            let (length, site) = (self.element_count(array, &value), self.site(span));
            let operands = [value[array.position], length];
            value[array.position] = self.code.value_at(Operation::Detach, &operands, Kind::Array, site);
        }
        value
    }

    fn element_count(&mut self, array: ArraySlot, value: &[Value]) -> Value {
        let lengths = self.lengths(array.ty, &value[array.position + 1..]);
        self.product(&lengths)
    }

    pub(super) fn changes_matrix_at_risk(&self, place: &Place) -> bool {
        let at_risk = &self.shared.matrices.at_risk;
        !at_risk.is_empty()
            && changed_matrices(self.shared.program, self.source, place).iter().any(|it| at_risk.contains(it))
    }

    /// Called just before the matrices in a value may change.
    pub(super) fn detach_variables_from(&mut self, ty: TypeId, value: &[Value], span: Span) {
        for matrix in self.arrays_at_risk(ty) {
            for (local, row) in self.rows.all.clone() {
                if row.may_be_row_of(matrix) && !self.rows.detached.contains(&local) {
                    let slots = self.local(local);
                    let old: Vec<_> = slots.iter().map(|&slot| self.code.get(slot)).collect();
                    let operands = [old[row.position], self.element_count(row, &old), value[matrix.position]];
                    let site = self.site(span);
                    let new = self.code.value_at(Operation::DetachFrom, &operands, Kind::Array, site);
                    self.code.set(slots[row.position], new);
                }
            }
        }
    }

    /// The same for the arguments of a call, whose slots are all in `values`.
    pub(super) fn detach_variables_from_arguments(
        &mut self,
        call: &Expression,
        arguments: &[Expression],
        mut values: &[Value],
    ) {
        if !self.shared.matrices.may_be_changed_by(call) {
            return;
        }
        for argument in arguments {
            let value;
            (value, values) = values.split_at(slots(self.types, argument.ty).len());
            self.detach_variables_from(argument.ty, value, call.span);
        }
    }

    /// Lowers a loop. The variables that it gives no other row are detached once before it, and not at each store.
    pub(super) fn with_rows_detached(&mut self, statement: &Statement, lower: impl FnOnce(&mut Self)) {
        if self.shared.matrices.at_risk.is_empty() {
            return lower(self);
        }
        let (assigned, changed) = self.survey_loop(statement);
        assigned.iter().for_each(|&local| self.note_possible_row(tree::Variable::Local(local)));
        let outer = self.rows.detached.clone();
        self.rows.detached.extend(&assigned);
        for &matrix in changed.iter().filter(|&&local| self.locals.contains_key(&local)).collect::<Vec<_>>() {
            let value: Vec<_> = self.local(matrix).into_iter().map(|slot| self.code.get(slot)).collect();
            self.detach_variables_from(self.source.locals[matrix].ty, &value, statement.span);
        }
        let steady = self.rows.all.iter().map(|&(local, _)| local).filter(|local| !assigned.contains(local));
        self.rows.detached = steady.chain(outer.iter().copied()).collect();
        lower(self);
        self.rows.detached = outer;
    }

    /// The variables to which a loop may give a row, and those with a matrix that it may change.
    fn survey_loop(&self, statement: &Statement) -> (Vec<LocalId>, Vec<LocalId>) {
        let (mut assigned, mut changed, block) = (Vec::new(), Vec::new(), std::slice::from_ref(statement));
        let at_risk = |variable| match variable {
            tree::Variable::Local(local) if !self.arrays_at_risk(self.type_of(variable)).is_empty() => Some(local),
            _ => None,
        };
        tree::visit_places(block, &mut |place| {
            if place.indexes().next().is_none() && !self.arrays_at_risk(place.ty).is_empty() {
                assigned.extend(at_risk(place.variable));
            } else if !changed_matrices(self.shared.program, self.source, place).is_empty() {
                changed.extend(at_risk(place.variable));
            }
        });
        tree::visit_statements(block, &mut |statement| {
            if let StatementKind::Initialise { variable, .. } = statement.kind {
                assigned.extend(at_risk(variable));
            }
        });
        tree::visit_expressions(block, &mut |call| {
            if self.shared.matrices.may_be_changed_by(call) {
                changed.extend(call.children().into_iter().filter_map(root).filter_map(at_risk));
            }
        });
        for locals in [&mut assigned, &mut changed] {
            locals.sort_unstable();
            locals.dedup();
        }
        (assigned, changed)
    }
}

/// The variable that an expression is, or is a field of.
fn root(expression: &Expression) -> Option<tree::Variable> {
    match &expression.kind {
        ExpressionKind::Variable(variable) => Some(*variable),
        ExpressionKind::Field { record: inner, .. } | ExpressionKind::CheckLengths(inner) => root(inner),
        _ => None,
    }
}
