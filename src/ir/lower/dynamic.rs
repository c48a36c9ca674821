//! Boxing, unboxing, and the operations on dynamic values: in line for the usual tags, in the runtime for the rest.

use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::TypeId;
use tpd_runtime::native::layout::Layout;
use tpd_runtime::native::symbol::Symbol;

use super::{Lowering, kinds};
use crate::ir::{Constant, Kind, Operation, SiteId, TextId, Value, kind_of};
use crate::tree::{DynamicOperation, Expression, ExpressionKind};

const NUMBERS: [TypeId; 2] = [TypeId::INTEGER, TypeId::REAL];

/// Whether values with this tag have a box of their own.
fn is_packed(tag: TypeId) -> bool {
    tag > TypeId::TEXT
}

/// The `[]` or `""` that an expression boxes. Comparing with one of them needs no call.
fn empty_literal(expression: &Expression) -> Option<Constant> {
    let ExpressionKind::Box(inner) = &expression.kind else { return None };
    match &inner.kind {
        ExpressionKind::List(elements) if elements.is_empty() => Some(Constant::EmptyList),
        ExpressionKind::Text(text) if text.is_empty() => Some(Constant::Text(TextId::EMPTY)),
        _ => None,
    }
}

impl Lowering<'_, '_> {
    pub(super) fn boxed(&mut self, ty: TypeId, value: &[Value], site: SiteId) -> Value {
        match self.types.tag(ty) {
            TypeId::DYNAMIC => value[0],
            TypeId::VOID => self.code.function.intern(Constant::Void),
            tag if !is_packed(tag) => self.code.value(Operation::Box(tag), value, Kind::Dynamic),
            tag if self.types.is_array(tag) => {
                let slots = [&value[..1], &self.lengths(ty, &value[1..])].concat();
                self.code.value_at(Operation::Pack(tag), &slots, Kind::Dynamic, site)
            }
            tag => self.code.value_at(Operation::Pack(tag), value, Kind::Dynamic, site),
        }
    }

    /// The slots of a dynamic value that is known to fit `ty`.
    pub(super) fn contents(&mut self, value: Value, ty: TypeId) -> Vec<Value> {
        let tag = self.types.tag(ty);
        if tag == TypeId::DYNAMIC {
            return vec![value];
        }
        if !is_packed(tag) {
            return self.code.emit(Operation::Unbox(tag), &[value], &kinds(self.types, tag), None);
        }
        let layout = Layout::of(self.types, tag).slots.into_iter();
        let slots: Vec<_> = layout
            .map(|(slot, offset)| self.code.value(Operation::Unpack(slot, offset), &[value], kind_of(slot)))
            .collect();
        if self.types.is_array(ty) { self.array_slots(ty, slots[0], &slots[1..]) } else { slots }
    }

    pub(super) fn unbox(&mut self, value: Value, ty: TypeId, span: Span) -> Vec<Value> {
        let (site, target) = (self.site(span), self.type_word(ty));
        let tag = self.types.tag(ty);
        let usual: &[_] = if ty == TypeId::REAL { &[[TypeId::REAL], [TypeId::INTEGER]] } else { &[[tag]] };
        let slots = self.dispatch(
            [value],
            usual,
            &kinds(self.types, ty),
            |this, [tag], [slots]| match ty {
                _ if ty.is_number() => vec![this.coerce(slots[0], tag, ty, site)],
                _ if this.types.is_array(ty) => this.convert_array(&slots, tag, ty, span),
                _ => slots,
            },
            |this| {
                let converted = this.code.runtime(Symbol::DynamicConvert, &[value, target], site);
                this.contents(converted, ty)
            },
        );
        self.assume_type(ty, &slots);
        slots
    }

    /// Tries each row of `usual` tags on the operands. The first that fits goes to `known` with the operands unboxed.
    fn dispatch<const N: usize>(
        &mut self,
        operands: [Value; N],
        usual: &[[TypeId; N]],
        results: &[Kind],
        known: impl Fn(&mut Self, [TypeId; N], [Vec<Value>; N]) -> Vec<Value>,
        otherwise: impl FnOnce(&mut Self) -> Vec<Value>,
    ) -> Vec<Value> {
        let join = self.code.function.new_block(results);
        for (row, &tags) in usual.iter().enumerate() {
            let next = if row + 1 == usual.len() { self.code.new_cold_block() } else { self.code.new_block() };
            for (operand, tag) in operands.into_iter().zip(tags) {
                let (fits, fitting) =
                    (self.code.value(Operation::HasTag(tag), &[operand], Kind::Flag), self.code.new_block());
                self.code.branch(fits, fitting, next);
                self.code.enter(fitting);
            }
            let contents = std::array::from_fn(|position| self.contents(operands[position], tags[position]));
            let value = known(self, tags, contents);
            self.code.jump(join, &value);
            self.code.enter(next);
        }
        let value = otherwise(self);
        self.code.jump(join, &value);
        self.code.enter(join)
    }

    /// The pairs of tags worth trying in line: an operand that was boxed on the spot shows what to expect.
    fn likely_pairs(&self, operands: [&Expression; 2], others: &[TypeId]) -> Vec<[TypeId; 2]> {
        let tag = |operand: &Expression| match &operand.kind {
            ExpressionKind::Box(inner) => Some(self.types.tag(inner.ty)),
            _ => None,
        };
        match operands.map(tag) {
            [None, None] => NUMBERS.map(|tag| [tag; 2]).into(),
            [Some(TypeId::REAL), _] => vec![[TypeId::REAL; 2], [TypeId::REAL, TypeId::INTEGER]],
            [_, Some(TypeId::REAL)] => vec![[TypeId::REAL; 2], [TypeId::INTEGER, TypeId::REAL]],
            [Some(TypeId::INTEGER), _] => vec![[TypeId::INTEGER; 2], [TypeId::INTEGER, TypeId::REAL]],
            [_, Some(TypeId::INTEGER)] => vec![[TypeId::INTEGER; 2], [TypeId::REAL, TypeId::INTEGER]],
            [Some(tag), _] | [_, Some(tag)] => others.contains(&tag).then_some([tag; 2]).into_iter().collect(),
        }
    }

    pub(super) fn compare_dynamic(
        &mut self,
        comparison: Comparison,
        operands: [&Expression; 2],
        values: [Value; 2],
        site: SiteId,
    ) -> Value {
        let mut others = vec![TypeId::CHARACTER, TypeId::TEXT];
        if comparison.is_equality() {
            others.extend([TypeId::BOOLEAN, TypeId::LIST]);
        }
        self.dispatch(
            values,
            &self.likely_pairs(operands, &others),
            &[Kind::Flag],
            |this, _, contents| {
                let [left, right] = [0, 1].map(|side| {
                    empty_literal(operands[side]).map_or(contents[side][0], |empty| this.code.function.intern(empty))
                });
                vec![this.compare_plain(comparison, left, right, site)]
            },
            |this| vec![this.compare_generally(comparison, values, site)],
        )[0]
    }

    fn dynamic_arithmetic(
        &mut self,
        operator: Arithmetic,
        operands: [&Expression; 2],
        values: [Value; 2],
        site: SiteId,
    ) -> Value {
        self.dispatch(
            values,
            &self.likely_pairs(operands, &[]),
            &[Kind::Dynamic],
            |this, tags, [left, right]| {
                let (tag, [left, right]) = match tags {
                    [TypeId::INTEGER, TypeId::INTEGER] if operator != Arithmetic::Divide => {
                        (tags[0], [left[0], right[0]])
                    }
                    _ => (TypeId::REAL, [left[0], right[0]].map(|number| this.as_real(number))),
                };
                let result = this.arithmetic(operator, left, right, site);
                vec![this.boxed(tag, &[result], site)]
            },
            |this| {
                let operator = this.code.word(operator as i64);
                this.code.call_runtime(Symbol::DynamicArithmetic, &[operator, values[0], values[1]], site)
            },
        )[0]
    }

    pub(super) fn dynamic(&mut self, operation: &DynamicOperation, operands: &[Expression], span: Span) -> Value {
        let (mut values, site) = (self.expressions(operands), self.site(span));
        let symbol = match operation {
            DynamicOperation::Arithmetic(operator) => {
                return self.dynamic_arithmetic(*operator, [&operands[0], &operands[1]], [values[0], values[1]], site);
            }
            DynamicOperation::First => {
                return self
                    .on_list(values[0], Symbol::DynamicFirst, &values, site, |this, list| this.first(list, site));
            }
            DynamicOperation::Rest => {
                return self.on_list(values[0], Symbol::DynamicRest, &values, site, |this, list| {
                    let rest = this.rest(list, site);
                    this.boxed(TypeId::LIST, &[rest], site)
                });
            }
            DynamicOperation::Prepend => {
                return self.on_list(values[1], Symbol::DynamicPrepend, &values, site, |this, list| {
                    let longer = this.code.value_at(Operation::Prepend, &[values[0], list], Kind::List, site);
                    this.boxed(TypeId::LIST, &[longer], site)
                });
            }
            DynamicOperation::Negate | DynamicOperation::Plus => {
                values.insert(0, self.code.function.flag(*operation == DynamicOperation::Negate));
                Symbol::DynamicSign
            }
            DynamicOperation::Round(rounding) => {
                values.insert(0, self.code.word(*rounding as i64));
                Symbol::DynamicRound
            }
            DynamicOperation::Field(name) => {
                values.push(self.text(name));
                Symbol::DynamicField
            }
            DynamicOperation::HasTag(tag) => return self.code.value(Operation::HasTag(*tag), &values, Kind::Flag),
            DynamicOperation::Index => Symbol::DynamicIndex,
            DynamicOperation::Length => Symbol::DynamicLength,
        };
        self.code.runtime(symbol, &values, site)
    }

    /// Runs `known` if `subject` is a list, and otherwise calls the runtime.
    fn on_list(
        &mut self,
        subject: Value,
        symbol: Symbol,
        arguments: &[Value],
        site: SiteId,
        known: impl Fn(&mut Self, Value) -> Value,
    ) -> Value {
        self.dispatch(
            [subject],
            &[[TypeId::LIST]],
            &[Kind::Dynamic],
            |this, _, [list]| vec![known(this, list[0])],
            |this| this.code.call_runtime(symbol, arguments, site),
        )[0]
    }
}
