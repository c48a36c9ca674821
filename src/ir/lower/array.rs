//! Making arrays, checking their lengths and reading their elements.

use tpd_base::fault::Failure;
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::{MAXIMUM_LENGTH, Type, TypeId};
use tpd_runtime::native::layout::Layout;
use tpd_runtime::native::symbol::Symbol;

use super::Lowering;
use crate::ir::{Access, Kind, Operation, Unset, Value, is_counted, kind_of};
use crate::tree::{Expression, ExpressionKind};

/// A way into an array, one index after another. No row is made on the way.
pub struct Cursor {
    pub array: Value,
    /// The innermost element type.
    pub element: TypeId,
    /// The lengths of the dimensions that have no index yet.
    pub lengths: Vec<Value>,
    /// Their sum counts the rows or elements before this one. The base changes less often in a loop.
    pub base: Value,
    pub offset: Value,
}

impl Lowering<'_, '_> {
    /// All the lengths of an array, given those that its type leaves open.
    pub(super) fn lengths(&mut self, ty: TypeId, open: &[Value]) -> Vec<Value> {
        let mut open = open.iter();
        let length = |length: Option<u64>| match length {
            Some(length) => self.code.word(length as i64),
            None => *open.next().expect("an array has a slot for each open length"),
        };
        self.types.dimensions(ty).1.into_iter().map(length).collect()
    }

    /// The slots of an array of type `ty`, given all its lengths.
    pub(super) fn array_slots(&self, ty: TypeId, array: Value, lengths: &[Value]) -> Vec<Value> {
        let dimensions = self.types.dimensions(ty).1.into_iter().zip(lengths);
        [array].into_iter().chain(dimensions.filter(|(fixed, _)| fixed.is_none()).map(|(_, &length)| length)).collect()
    }

    /// The number of elements in an array that exists.
    pub(super) fn product(&mut self, lengths: &[Value]) -> Value {
        let (first, rest) = lengths.split_first().expect("an array has a dimension");
        rest.iter().fold(*first, |product, &length| self.code.wrapping(Arithmetic::Multiply, product, length))
    }

    pub(super) fn checked_lengths(&mut self, lengths: &[Expression], whole: Span) -> Vec<Value> {
        let check = |expression: &Expression| {
            let length = self.scalar(expression);
            self.check_length(length, expression.span, whole);
            length
        };
        lengths.iter().map(check).collect()
    }

    pub(super) fn check_length(&mut self, length: Value, span: Span, whole: Span) {
        let is_length = self.code.compare_to(Comparison::GreaterOrEqual, length, 0);
        self.check(is_length, Failure::NegativeLength, &[length], span);
        let fits = self.code.compare_to(Comparison::LessOrEqual, length, MAXIMUM_LENGTH);
        self.check(fits, Failure::OutOfMemory, &[], whole);
    }

    /// The number of elements that checked lengths ask for, or more than fit in memory.
    fn saturating_product(&mut self, lengths: &[Value], span: Span) -> Value {
        let site = self.site(span);
        let multiply = |product, &length| self.code.runtime(Symbol::ArrayLength, &[product, length], site);
        lengths[1..].iter().fold(lengths[0], multiply)
    }

    pub(super) fn new_array(&mut self, ty: TypeId, lengths: &[Value], span: Span) -> Vec<Value> {
        let operands = [self.type_word(self.types.dimensions(ty).0), self.saturating_product(lengths, span)];
        let site = self.site(span);
        let array = self.code.runtime(Symbol::ArrayNew, &operands, site);
        self.array_slots(ty, array, lengths)
    }

    pub(super) fn array_aggregate(
        &mut self,
        ty: TypeId,
        lengths: &[Expression],
        elements: &[Expression],
        span: Span,
    ) -> Vec<Value> {
        let lengths = self.checked_lengths(lengths, span);
        let (needed, given) = (self.saturating_product(&lengths, span), self.code.word(elements.len() as i64));
        let is_complete = self.code.compare(Comparison::Equal, needed, given);
        self.check(is_complete, Failure::ElementCount, &[needed, given], span);

        let mut slots = self.new_array(ty, &lengths, span);
        let element = self.types.dimensions(ty).0;
        let accesses = self.accesses(element);
        for (position, expression) in elements.iter().enumerate() {
            let value = self.expression(expression);
            let value = self.detach_rows_in(element, value, expression.span);
            let (base, offset) = (self.code.word(0), self.code.word(position as i64));
            let mut cursor = Cursor { array: slots[0], element, lengths: Vec::new(), base, offset };
            self.take_slots(&mut cursor, &accesses);
            self.store_slots(&mut cursor, &accesses, &value, expression.span);
            slots[0] = cursor.array;
        }
        slots
    }

    pub(super) fn convert_array(&mut self, value: &[Value], from: TypeId, to: TypeId, span: Span) -> Vec<Value> {
        let found = self.lengths(from, &value[1..]);
        let fixed = self.types.dimensions(to).1.into_iter().zip(&found);
        let needed: Vec<_> =
            fixed.map(|(fixed, &found)| fixed.map_or(found, |fixed| self.code.word(fixed as i64))).collect();
        self.check_lengths(&needed, &found, span);
        self.array_slots(to, value[0], &found)
    }

    pub(super) fn check_lengths(&mut self, needed: &[Value], found: &[Value], span: Span) {
        let mut is_hidden = self.code.function.flag(false);
        for (&needed, &found) in needed.iter().zip(found) {
            if needed != found {
                let is_same = self.code.compare(Comparison::Equal, needed, found);
                let fits = self.code.or(is_hidden, is_same);
                self.check(fits, Failure::LengthMismatch, &[needed, found], span);
            }
            let is_empty = self.code.compare_to(Comparison::Equal, found, 0);
            is_hidden = self.code.or(is_hidden, is_empty);
        }
    }

    pub(super) fn cursor(&mut self, ty: TypeId, value: &[Value]) -> Cursor {
        let (element, zero) = (self.types.dimensions(ty).0, self.code.word(0));
        Cursor { array: value[0], element, lengths: self.lengths(ty, &value[1..]), base: zero, offset: zero }
    }

    pub(super) fn advance(&mut self, cursor: &mut Cursor, index: Value, span: Span) {
        let (length, site) = (cursor.lengths.remove(0), self.site(span));
        let rows = self.code.wrapping(Arithmetic::Add, cursor.base, cursor.offset);
        cursor.base = self.code.wrapping(Arithmetic::Multiply, rows, length);
        cursor.offset = self.code.value_at(Operation::Offset(Failure::ArrayIndex), &[index, length], Kind::Word, site);
    }

    /// The first element of the cursor's row, and the number of elements in it.
    pub(super) fn row_extent(&mut self, cursor: &Cursor) -> (Value, Value) {
        let (rows, length) =
            (self.code.wrapping(Arithmetic::Add, cursor.base, cursor.offset), self.product(&cursor.lengths));
        (self.code.wrapping(Arithmetic::Multiply, rows, length), length)
    }

    /// Follows the indexes that `expression` ends with.
    fn follow(&mut self, expression: &Expression) -> Cursor {
        if let ExpressionKind::Index { base, index } = &expression.kind {
            let mut cursor = self.follow(base);
            let index = self.scalar(index);
            self.advance(&mut cursor, index, expression.span);
            return cursor;
        }
        let value = self.expression(expression);
        self.cursor(expression.ty, &value)
    }

    /// The element or row that an `Index` expression on an array selects.
    pub(super) fn element(&mut self, expression: &Expression) -> Vec<Value> {
        let cursor = self.follow(expression);
        if !cursor.lengths.is_empty() {
            let (start, stride) = (self.row_extent(&cursor).0, Layout::of(self.types, cursor.element).size);
            let row = self.code.value(Operation::Row(stride), &[cursor.array, start], Kind::Array);
            return self.array_slots(expression.ty, row, &cursor.lengths);
        }
        let site = self.site(expression.span);
        let operands = [cursor.array, cursor.base, cursor.offset];
        let accesses = self.accesses(cursor.element);
        let load = |access: Access| {
            self.code.emit(Operation::Load(access), &operands, &[kind_of(access.slot)], access.unset.map(|_| site))[0]
        };
        let value: Vec<_> = accesses.into_iter().map(load).collect();
        self.assume_type(cursor.element, &value);
        value
    }

    pub(super) fn accesses(&self, element: TypeId) -> Vec<Access> {
        let unset = match self.types[element] {
            Type::Integer | Type::Natural => Some(Unset::Integer),
            Type::Real => Some(Unset::Real),
            Type::Character => Some(Unset::Character),
            Type::Boolean => Some(Unset::Boolean),
            Type::File | Type::Function { .. } => Some(Unset::Handle),
            _ => None,
        };
        let Layout { slots, size } = Layout::of(self.types, element);
        slots
            .into_iter()
            .map(|(slot, offset)| Access { slot, stride: size, displacement: offset as i32, unset })
            .collect()
    }

    /// The present values of slots that are about to be stored to.
    pub(super) fn take_slots(&mut self, cursor: &mut Cursor, accesses: &[Access]) -> Vec<Value> {
        let take = |&access: &Access| {
            let (operands, kind) = ([cursor.array, cursor.base, cursor.offset], kind_of(access.slot));
            if !is_counted(kind) {
                return self.code.value(Operation::Load(access), &operands, kind);
            }
            let results = self.code.emit(Operation::Take(access), &operands, &[Kind::Array, kind], None);
            cursor.array = results[0];
            results[1]
        };
        accesses.iter().map(take).collect()
    }

    pub(super) fn store_slots(&mut self, cursor: &mut Cursor, accesses: &[Access], values: &[Value], span: Span) {
        for (&access, &value) in accesses.iter().zip(values) {
            let site = (cursor.element == TypeId::INTEGER).then(|| self.site(span));
            let operands = [cursor.array, cursor.base, cursor.offset, value];
            cursor.array = self.code.emit(Operation::Store(access), &operands, &[Kind::Array], site)[0];
        }
    }
}
