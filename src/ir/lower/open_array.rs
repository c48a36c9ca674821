//! The intrinsics from which the library makes arrays of any length. Their type, `ty`, leaves the first length open.

use tpd_base::fault::Failure;
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::{MAXIMUM_LENGTH, Type, TypeId};
use tpd_runtime::native::symbol::Symbol;

use super::array::Cursor;
use super::{Lowering, slots};
use crate::ir::{Kind, Operation, Value};

impl Lowering<'_, '_> {
    /// The values are the length, and then the slots of an element of type `like`.
    pub(super) fn blank_array(&mut self, ty: TypeId, like: TypeId, values: &[Value], span: Span) -> Vec<Value> {
        self.check_length(values[0], span, span);
        let inner = self.lengths(like, values.get(2..).unwrap_or_default());
        self.new_array(ty, &[&values[..1], &inner].concat(), span)
    }

    /// The values are the slots of the array, and then those of the element.
    pub(super) fn push_element(&mut self, ty: TypeId, values: &[Value], span: Span) -> Vec<Value> {
        let (array, element) = values.split_at(slots(self.types, ty).len());
        let Type::Array { element: element_type, .. } = self.types[ty] else { unreachable!("it takes an array") };
        let (length, one) = (array[1], self.code.word(1));
        let longer = self.code.wrapping(Arithmetic::Add, length, one);
        let result = match self.types.is_array(element_type) {
            true => self.push_row(ty, array, (element_type, element), longer, span),
            false => vec![self.push_last(element_type, array, element, span), longer],
        };
        self.assume_type(ty, &result);
        result
    }

    fn push_last(&mut self, element: TypeId, array: &[Value], value: &[Value], span: Span) -> Value {
        let (value, site) = (self.detach_rows_in(element, value.to_vec(), span), self.site(span));
        let (longer, base) = (self.code.runtime(Symbol::ArrayExtend, array, site), self.code.word(0));
        let mut cursor = Cursor { array: longer, element, lengths: Vec::new(), base, offset: array[1] };
        self.store_slots(&mut cursor, &self.accesses(element), &value, span);
        cursor.array
    }

    /// An array without rows takes the lengths of its first.
    fn push_row(
        &mut self,
        ty: TypeId,
        array: &[Value],
        row: (TypeId, &[Value]),
        rows: Value,
        span: Span,
    ) -> Vec<Value> {
        let (old, found) = (self.lengths(ty, &array[1..]), self.lengths(row.0, &row.1[1..]));
        let is_empty = self.code.compare_to(Comparison::Equal, old[0], 0);
        let choose = |(&old, &found)| self.code.value(Operation::Select, &[is_empty, found, old], Kind::Word);
        let inner: Vec<_> = old[1..].iter().zip(&found).map(choose).collect();
        self.check_lengths(&inner, &found, span);
        // Empty rows take no memory, so nothing else limits their number.
        let fits = self.code.compare_to(Comparison::LessOrEqual, rows, MAXIMUM_LENGTH);
        self.check(fits, Failure::OutOfMemory, &[], span);

        let (start, row_length, site) = (self.product(&old), self.product(&inner), self.site(span));
        let length = self.code.wrapping(Arithmetic::Add, start, row_length);
        let longer = self.code.runtime(Symbol::ArrayResize, &[array[0], start, length], site);
        let operands = [longer, length, start, row.1[0], row_length];
        let filled = self.code.value_at(Operation::SetRow, &operands, Kind::Array, site);
        self.array_slots(ty, filled, &[&[rows], &inner[..]].concat())
    }

    pub(super) fn pop_element(&mut self, ty: TypeId, array: &[Value], span: Span) -> Vec<Value> {
        let (mut lengths, one, site) = (self.lengths(ty, &array[1..]), self.code.word(1), self.site(span));
        let old_length = self.product(&lengths);
        lengths[0] = self.code.wrapping(Arithmetic::Subtract, lengths[0], one);
        let operands = [array[0], old_length, self.product(&lengths)];
        let shorter = self.code.runtime(Symbol::ArrayResize, &operands, site);
        let result = self.array_slots(ty, shorter, &lengths);
        self.assume_type(ty, &result);
        result
    }
}
