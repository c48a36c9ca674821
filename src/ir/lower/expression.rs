//! The dispatch over expressions, and records.

use tpd_base::character;
use tpd_base::fault::Failure;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::{Lowering, field_slots, function_id, kinds};
use crate::ir::{Constant, Operation, Value};
use crate::tree::{Expression, ExpressionKind};

impl Lowering<'_, '_> {
    /// An expression whose type has one slot.
    pub(super) fn scalar(&mut self, expression: &Expression) -> Value {
        self.expression(expression)[0]
    }

    pub(super) fn expressions(&mut self, expressions: &[Expression]) -> Vec<Value> {
        expressions.iter().flat_map(|expression| self.expression(expression)).collect()
    }

    pub(super) fn expression(&mut self, expression: &Expression) -> Vec<Value> {
        use ExpressionKind::*;
        let Expression { ty, span, .. } = *expression;
        vec![match &expression.kind {
            Integer(integer) => self.code.word(*integer),
            Real(real) => self.code.real(*real),
            Character(literal) => self.code.word(character::rank(*literal).into()),
            Boolean(flag) => self.code.function.flag(*flag),
            Text(text) => self.text(text),
            Function(id) => self.code.function.intern(Constant::Function(function_id(*id))),
            List(_) | Array { .. } if let Some(value) = self.shared_aggregate(expression) => return value,
            List(elements) => self.list(elements, span),
            Array { lengths, elements } => return self.array_aggregate(ty, lengths, elements, span),
            Record(fields) => return self.record(ty, fields, span),

            Variable(variable) => return self.read(*variable, span),
            Index { base, index } if base.ty == TypeId::TEXT => self.character_at(base, index, span),
            Index { .. } => return self.element(expression),
            Field { record, position } => return self.field(record, *position, span),
            Assign { place, value, value_first } => return self.assign(place, value, *value_first, span),

            Arithmetic { operator, left, right } => {
                let (left, right, site) = (self.scalar(left), self.scalar(right), self.site(span));
                self.arithmetic(*operator, left, right, site)
            }
            Quotient { left, right, usage } => {
                let (left, right, site) = (self.scalar(left), self.scalar(right), self.site(span));
                self.quotient(left, right, *usage, ty, site)
            }
            Negate(operand) => {
                let (operand, site) = (self.scalar(operand), self.site(span));
                self.negate(operand, site)
            }
            Compare { comparison, left, right } => self.comparison(*comparison, left, right, span),
            Not(operand) => {
                let operand = self.scalar(operand);
                self.code.not(operand)
            }
            Conditional { condition, then, otherwise } => return self.conditional(ty, condition, [then, otherwise]),
            Join { left, right } => self.join(left, right, span),
            Prepend { first, rest } => self.prepend(first, rest, span),

            Coerce(operand) => {
                let (value, site) = (self.scalar(operand), self.site(span));
                self.coerce(value, operand.ty, ty, site)
            }
            CheckLengths(operand) => {
                let value = self.expression(operand);
                return self.convert_array(&value, operand.ty, ty, span);
            }
            Box(operand) => {
                let (value, site) = (self.expression(operand), self.site(span));
                let value = self.detach_rows_in(operand.ty, value, span);
                self.boxed(operand.ty, &value, site)
            }
            Unbox(operand) => {
                let value = self.scalar(operand);
                return self.unbox(value, ty, span);
            }

            Call { function, arguments } => {
                let values = self.expressions(arguments);
                self.detach_variables_from_arguments(expression, arguments, &values);
                return self.call(Operation::Call(function_id(*function)), &values, ty, span);
            }
            CallValue { callee, arguments } => {
                let values = [self.expression(callee), self.expressions(arguments)].concat();
                self.detach_variables_from_arguments(expression, arguments, &values[1..]);
                return self.call(Operation::CallValue, &values, ty, span);
            }
            CallDynamic { callee, arguments, needs_value } => self.call_dynamic(callee, arguments, *needs_value, span),
            Builtin { builtin, arguments } => return self.builtin(*builtin, arguments, ty, span),
            Dynamic { operation, operands } => self.dynamic(operation, operands, span),
        }]
    }

    fn conditional(&mut self, ty: TypeId, condition: &Expression, branches: [&Expression; 2]) -> Vec<Value> {
        let blocks = [self.code.new_block(), self.code.new_block()];
        let join = self.code.function.new_block(&kinds(self.types, ty));
        self.test(condition, blocks[0], blocks[1]);
        for (block, branch) in blocks.into_iter().zip(branches) {
            self.code.enter(block);
            let value = self.expression(branch);
            self.code.jump(join, &value);
        }
        self.code.enter(join)
    }

    /// The state that a declaration gives a type. A length that it leaves open is 0.
    pub(super) fn initial(&mut self, ty: TypeId, span: Span) -> Vec<Value> {
        match &self.types[ty] {
            Type::Array { .. } => {
                let fixed = self.types.dimensions(ty).1.into_iter();
                let lengths: Vec<_> = fixed.map(|length| self.code.word(length.unwrap_or(0) as i64)).collect();
                self.new_array(ty, &lengths, span)
            }
            Type::Record(fields) => self.record(ty, &vec![None; fields.len()], span),
            _ => kinds(self.types, ty)
                .into_iter()
                .map(|kind| self.code.function.intern(Constant::initial(kind)))
                .collect(),
        }
    }

    fn record(&mut self, ty: TypeId, values: &[Option<Expression>], span: Span) -> Vec<Value> {
        let mut record = Vec::new();
        for (field, value) in self.types.fields(ty).iter().zip(values) {
            record.extend(match value {
                Some(expression) => self.expression(expression),
                None => self.initial(field.ty, span),
            });
            if self.types.starts_unset(field.ty) {
                record.push(self.code.function.flag(value.is_some()));
            }
        }
        record
    }

    fn field(&mut self, record: &Expression, position: usize, span: Span) -> Vec<Value> {
        let field = field_slots(self.types, record.ty, position);
        let record = self.expression(record);
        if let Some(flag) = field.flag {
            self.check(record[flag], Failure::UnsetField, &[], span);
        }
        self.assume_type(field.ty, &record[field.value.clone()]);
        record[field.value].to_vec()
    }
}
