//! Comparisons.

use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};
use tpd_runtime::native::symbol::Symbol;

use super::{Lowering, field_slots};
use crate::ir::{Constant, Kind, Operation, SiteId, TextId, Value};
use crate::tree::{Expression, ExpressionKind};

/// Every integer of at most this magnitude is exactly a real.
const EXACT_AS_REAL: u64 = 1 << 53;

const LONGEST_PATTERN: usize = 4;

/// The elements of a short list of integers and characters that is written out, such as `['s', 0]`.
fn scalar_literals(list: &Expression) -> Option<Vec<&Expression>> {
    let ExpressionKind::List(elements) = &list.kind else { return None };
    if !(1..=LONGEST_PATTERN).contains(&elements.len()) {
        return None;
    }
    let literals = elements.iter().map(|element| match &element.kind {
        ExpressionKind::Box(inner)
            if matches!(inner.kind, ExpressionKind::Integer(_) | ExpressionKind::Character(_)) =>
        {
            Some(&**inner)
        }
        _ => None,
    });
    literals.collect()
}

impl Lowering<'_, '_> {
    pub(super) fn comparison(
        &mut self,
        comparison: Comparison,
        left: &Expression,
        right: &Expression,
        span: Span,
    ) -> Value {
        for (list, pattern) in [(left, right), (right, left)] {
            if let Some(elements) = scalar_literals(pattern).filter(|_| list.ty == TypeId::LIST) {
                let (list, site) = (self.scalar(list), self.site(span));
                let is_equal = self.matches(list, pattern, &elements, site);
                return self.answer(comparison, is_equal);
            }
        }
        let (first, second, site) = (self.expression(left), self.expression(right), self.site(span));
        match self.types[left.ty] {
            Type::Dynamic => self.compare_dynamic(comparison, [left, right], [first[0], second[0]], site),
            Type::Array { .. } | Type::Record(_) => {
                let generally = |this: &mut Self| {
                    let operands = [this.boxed(left.ty, &first, site), this.boxed(right.ty, &second, site)];
                    this.compare_generally(comparison, operands, site)
                };
                let Some((is_set, is_equal)) = self.compare_fields(left.ty, &first, &second) else {
                    return generally(self);
                };
                let answer = self.answer(comparison, is_equal);
                let (rare, join) = (self.code.new_cold_block(), self.code.function.new_block(&[Kind::Flag]));
                self.code.finish_if(is_set, join, answer, rare);
                let answer = generally(self);
                self.code.jump(join, &[answer]);
                self.code.enter(join)[0]
            }
            _ => self.compare_plain(comparison, first[0], second[0], site),
        }
    }

    /// Whether `list` equals `pattern`, which has these elements. Only an element with another tag needs the runtime.
    fn matches(&mut self, list: Value, pattern: &Expression, elements: &[&Expression], site: SiteId) -> Value {
        let (rare, join) = (self.code.new_cold_block(), self.code.function.new_block(&[Kind::Flag]));
        let (mut rest, no) = (list, self.code.function.flag(false));
        for element in elements {
            let (tag, wanted) = (self.types.tag(element.ty), self.scalar(element));
            let code = &mut self.code;
            let [has_element, has_tag, is_same] = [(); 3].map(|()| code.new_block());
            let is_empty = code.value(Operation::IsEmpty, &[rest], Kind::Flag);
            code.finish_if(is_empty, join, no, has_element);
            let first = code.value(Operation::First, &[rest], Kind::Dynamic);
            let fits = code.value(Operation::HasTag(tag), &[first], Kind::Flag);
            code.branch(fits, has_tag, rare);
            code.enter(has_tag);
            let found = code.value(Operation::Unbox(tag), &[first], Kind::Word);
            let differs = code.compare(Comparison::NotEqual, found, wanted);
            code.finish_if(differs, join, no, is_same);
            rest = code.value(Operation::Rest, &[rest], Kind::List);
        }
        let has_ended = self.code.value(Operation::IsEmpty, &[rest], Kind::Flag);
        self.code.jump(join, &[has_ended]);
        self.code.enter(rare);
        let pattern = self.scalar(pattern);
        let is_equal = self.compare_plain(Comparison::Equal, list, pattern, site);
        self.code.jump(join, &[is_equal]);
        self.code.enter(join)[0]
    }

    /// For two records that hold only scalars: whether all their fields are set, and whether they are equal.
    fn compare_fields(&mut self, ty: TypeId, left: &[Value], right: &[Value]) -> Option<(Value, Value)> {
        let is_scalar = |ty: TypeId| ty.is_number() || matches!(ty, TypeId::CHARACTER | TypeId::BOOLEAN);
        let fields = self.types.fields(ty);
        if self.types.is_array(ty) || !fields.iter().all(|field| is_scalar(field.ty)) {
            return None;
        }
        let code = &mut self.code;
        let (mut is_set, mut is_equal) = (code.function.flag(true), code.function.flag(true));
        for position in 0..fields.len() {
            let field = field_slots(self.types, ty, position);
            let both_set = code.and(left[field.flag?], right[field.flag?]);
            let same = code.compare(Comparison::Equal, left[field.value.start], right[field.value.start]);
            (is_set, is_equal) = (code.and(is_set, both_set), code.and(is_equal, same));
        }
        Some((is_set, is_equal))
    }

    /// Leaves two dynamic values to the runtime.
    pub(super) fn compare_generally(
        &mut self,
        comparison: Comparison,
        [left, right]: [Value; 2],
        site: SiteId,
    ) -> Value {
        let comparison = self.code.word(comparison as i64);
        self.code.runtime(Symbol::DynamicCompare, &[comparison, left, right], site)
    }

    /// Scalars, texts and lists.
    pub(super) fn compare_plain(&mut self, comparison: Comparison, left: Value, right: Value, site: SiteId) -> Value {
        let function = &self.code.function;
        let is_empty =
            |value| matches!(function.constant(value), Some(Constant::EmptyList | Constant::Text(TextId::EMPTY)));
        match (function.kind(left), function.kind(right)) {
            _ if is_empty(left) && !is_empty(right) => self.compare_plain(comparison.swapped(), right, left, site),
            (Kind::Real, Kind::Word) => self.compare_mixed(comparison.swapped(), right, left, site),
            (Kind::Word, Kind::Real) => self.compare_mixed(comparison, left, right, site),
            (Kind::Text, _) if is_empty(right) => {
                let length = self.code.value(Operation::TextLength, &[left], Kind::Word);
                self.code.compare_to(comparison, length, 0)
            }
            (Kind::Text, _) if comparison.is_equality() => {
                let is_equal = self.code.runtime(Symbol::TextEqual, &[left, right], site);
                self.answer(comparison, is_equal)
            }
            (Kind::Text, _) => {
                let order = self.code.runtime(Symbol::TextOrder, &[left, right], site);
                self.code.compare_to(comparison, order, 0)
            }
            (Kind::List, _) if is_empty(right) => {
                let is_equal = self.code.value(Operation::IsEmpty, &[left], Kind::Flag);
                self.answer(comparison, is_equal)
            }
            (Kind::List, _) => {
                let operands = [left, right].map(|list| self.boxed(TypeId::LIST, &[list], site));
                self.compare_generally(comparison, operands, site)
            }
            _ => self.code.compare(comparison, left, right),
        }
    }

    fn answer(&mut self, equality: Comparison, is_equal: Value) -> Value {
        if equality == Comparison::Equal { is_equal } else { self.code.not(is_equal) }
    }

    /// Rounding the integer gives the right answer, unless it is so large that it changes.
    fn compare_mixed(&mut self, comparison: Comparison, integer: Value, real: Value, site: SiteId) -> Value {
        let rounded = self.as_real(integer);
        let code = &mut self.code;
        let answer = code.compare(comparison, rounded, real);
        let above = code.compare_to(Comparison::GreaterOrEqual, integer, -(EXACT_AS_REAL as i64));
        let below = code.compare_to(Comparison::LessOrEqual, integer, EXACT_AS_REAL as i64);
        let (is_exact, comparison) = (code.and(above, below), code.word(comparison as i64));
        code.unless_rare(is_exact, answer, |code| {
            code.runtime(Symbol::CompareMixed, &[comparison, integer, real], site)
        })
    }
}
