//! Assignment to variables and to their parts.

use tpd_base::source::Span;
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Symbol;

use super::array::Cursor;
use super::{Lowering, field_slots};
use crate::ir::{Kind, Operation, Value};
use crate::tree::{self, Expression, Place, Step};

/// What is left of an assignment, on its way from the variable to the part that changes.
struct Update<'a> {
    steps: &'a [Step],
    indexes: &'a [Value],
    ty: TypeId,
    value: &'a [Value],
    /// The first dimension whose length may change, if the part is an open array.
    open_from: Option<usize>,
    span: Span,
}

impl Update<'_> {
    fn next_index(&mut self) -> Option<(Value, Span)> {
        let [Step::Index { span, .. }, steps @ ..] = self.steps else { return None };
        self.steps = steps;
        self.indexes.split_off_first().map(|&index| (index, *span))
    }

    fn next_field(&mut self) -> Option<usize> {
        let [Step::Field(position), steps @ ..] = self.steps else { return None };
        self.steps = steps;
        Some(*position)
    }
}

impl Lowering<'_, '_> {
    pub(super) fn indexes(&mut self, place: &Place) -> Vec<Value> {
        place.indexes().map(|index| self.scalar(index)).collect()
    }

    pub(super) fn assign(
        &mut self,
        place: &Place,
        expression: &Expression,
        value_first: bool,
        span: Span,
    ) -> Vec<Value> {
        let early = value_first.then(|| self.expression(expression));
        let indexes = self.indexes(place);
        let value = early.unwrap_or_else(|| self.expression(expression));
        let is_named = indexes.is_empty() && matches!(place.variable, tree::Variable::Local(_));
        // A row that is stored in a matrix is copied there anyway.
        let is_row_of_matrix = self.types.is_array(place.ty) && matches!(place.steps.last(), Some(Step::Index { .. }));
        let value = if is_named || is_row_of_matrix { value } else { self.detach_rows_in(expression.ty, value, span) };
        if is_named && place.ty > TypeId::TEXT {
            self.note_possible_row(place.variable);
        }
        self.store(place, &indexes, expression.ty, &value, span);
        value
    }

    pub(super) fn store(&mut self, place: &Place, indexes: &[Value], ty: TypeId, value: &[Value], span: Span) {
        let whole = self.type_of(place.variable);
        if place.steps.is_empty() && !self.types.is_array(whole) {
            return self.initialise(place.variable, value);
        }
        let open_from = self.shared.program.open_from(self.source, place);
        if open_from.is_some() {
            self.convert_array(value, ty, place.ty, span);
        }
        if self.changes_matrix_at_risk(place) {
            let old = self.read(place.variable, place.span);
            self.detach_variables_from(whole, &old, span);
        }
        let old = self.take(place.variable, place.span);
        let new = self.update(whole, old, Update { steps: &place.steps, indexes, ty, value, open_from, span });
        self.put(place.variable, &new);
    }

    /// The slots of a value of type `ty`, once the update is made to it.
    fn update(&mut self, ty: TypeId, mut slots: Vec<Value>, mut update: Update) -> Vec<Value> {
        if let Some(position) = update.next_field() {
            let field = field_slots(self.types, ty, position);
            let new = self.update(field.ty, slots[field.value.clone()].to_vec(), update);
            slots[field.value].copy_from_slice(&new);
            if let Some(flag) = field.flag {
                slots[flag] = self.code.function.flag(true);
            }
        } else if let Some(open_from) = update.open_from.filter(|_| update.steps.is_empty()) {
            let (old, found) = (self.lengths(ty, &slots[1..]), self.lengths(update.ty, &update.value[1..]));
            self.check_lengths(&old[..open_from], &found, update.span);
            slots = self.array_slots(ty, update.value[0], &[&old[..open_from], &found[open_from..]].concat());
        } else if self.types.is_array(ty) {
            slots[0] = self.update_array(ty, &slots, update);
        } else if let Some((index, span)) = update.next_index() {
            let (offset, site) = (self.text_offset(slots[0], index, span), self.site(update.span));
            slots[0] = self.code.runtime(Symbol::TextSet, &[slots[0], offset, update.value[0]], site);
        } else {
            slots = update.value.to_vec();
        }
        slots
    }

    fn update_array(&mut self, ty: TypeId, slots: &[Value], mut update: Update) -> Value {
        let mut cursor = self.cursor(ty, slots);
        let (rank, length) = (cursor.lengths.len(), self.product(&cursor.lengths));
        while !cursor.lengths.is_empty()
            && let Some((index, span)) = update.next_index()
        {
            self.advance(&mut cursor, index, span);
        }
        if !cursor.lengths.is_empty() {
            let found = self.lengths(update.ty, &update.value[1..]);
            self.check_lengths(&cursor.lengths, &found, update.span);
        }
        if cursor.lengths.len() == rank {
            return update.value[0];
        }
        let site = self.site(update.span);
        if cursor.lengths.is_empty() {
            cursor.array = self.code.value_at(Operation::Unshare, &[cursor.array, length], Kind::Array, site);
            return self.update_element(cursor, update);
        }
        let (start, row_length) = self.row_extent(&cursor);
        let operands = [cursor.array, length, start, update.value[0], row_length];
        self.code.value_at(Operation::SetRow, &operands, Kind::Array, site)
    }

    /// Touches only the slots of the field that changes.
    fn update_element(&mut self, mut cursor: Cursor, mut update: Update) -> Value {
        let (mut ty, span) = (cursor.element, update.span);
        let mut accesses = self.accesses(ty);
        let mut flag = None;
        while let Some(position) = update.next_field() {
            let field = field_slots(self.types, ty, position);
            flag = field.flag.map(|flag| accesses[flag]);
            (ty, accesses) = (field.ty, accesses[field.value].to_vec());
        }
        let old = self.take_slots(&mut cursor, &accesses);
        let mut new = self.update(ty, old, update);
        accesses.extend(flag);
        new.extend(flag.map(|_| self.code.function.flag(true)));
        self.store_slots(&mut cursor, &accesses, &new, span);
        cursor.array
    }
}
