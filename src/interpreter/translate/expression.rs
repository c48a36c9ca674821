//! Expressions.

use tpd_base::builtin::Builtin;
use tpd_base::operator::Arithmetic;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{Translator, constant, instruction, instruction_with_list};
use crate::interpreter::code::{Instruction, Operand, Operation, Register, Requirement, narrow};
use crate::interpreter::value::Value;
use crate::tree::{DynamicOperation, Expression, ExpressionKind, QuotientUse, Variable};

impl Translator<'_> {
    pub(super) fn operand(&mut self, expression: &Expression) -> Operand {
        self.expression(expression, None)
    }

    fn operands(&mut self, expressions: &[Expression]) -> Vec<Operand> {
        expressions.iter().map(|expression| self.operand(expression)).collect()
    }

    /// Gives where the value is. A register that is wanted is written last, so the expression can still read it.
    pub(super) fn expression(&mut self, expression: &Expression, wanted: Option<Register>) -> Operand {
        let Expression { ty, span, .. } = *expression;
        if let Some(literal) = constant::literal(expression) {
            let constant = self.constant(literal);
            return self.deliver(constant, wanted, span);
        }
        match &expression.kind {
            ExpressionKind::Variable(variable) => self.read(*variable, wanted, span),
            ExpressionKind::Box(inner) => self.expression(inner, wanted),
            ExpressionKind::Assign { place, value, value_first } => {
                if let Variable::Local(local) = place.variable {
                    self.assigned_in_expressions.insert(local);
                }
                let value = self.assign(place, value, *value_first, span);
                self.deliver(value, wanted, span)
            }
            ExpressionKind::Compare { .. } | ExpressionKind::Not(_) => self.truth(expression, wanted),
            ExpressionKind::Conditional { condition, then, otherwise } => {
                self.select(condition, ty, wanted, |this, truth, target| {
                    this.expression(if truth { then } else { otherwise }, Some(target))
                })
            }
            kind => {
                let last = self.last_instruction(expression);
                if let Some(value) = self.fold(&last) {
                    let constant = self.constant(value);
                    return self.deliver(constant, wanted, span);
                }
                let result = self.compute(last, ty, wanted);
                if let ExpressionKind::CallDynamic { needs_value: true, .. } = kind {
                    self.require(Requirement::Result, &[result], span);
                }
                result
            }
        }
    }

    /// Translates all of an expression but the instruction that makes its value, and gives that one.
    fn last_instruction(&mut self, expression: &Expression) -> Instruction {
        use ExpressionKind as Kind;
        let Expression { ty, span, .. } = *expression;
        let from_list = |operation, list: Vec<_>| instruction_with_list(operation, Operand::NOTHING, &list, span);
        let operation = match &expression.kind {
            Kind::List(elements) => return from_list(Operation::List, self.operands(elements)),
            Kind::Array { lengths, elements } => {
                return from_list(Operation::Array(ty), self.lengths_and_elements(lengths, elements, span));
            }
            Kind::Record(fields) => return from_list(Operation::Record(ty), self.fields(ty, fields, span)),
            Kind::Call { function, arguments } => {
                return from_list(Operation::Call(*function), self.operands(arguments));
            }
            Kind::CallValue { callee, arguments } => {
                let callee = self.operand(callee);
                return instruction_with_list(Operation::CallValue, callee, &self.operands(arguments), span);
            }
            Kind::CallDynamic { callee, arguments, .. } => return self.dynamic_call(callee, arguments, span),
            Kind::Dynamic { operation, operands } => return self.dynamic(operation, operands, span),

            Kind::Index { .. } => Operation::Index,
            Kind::Field { position, .. } => Operation::Field(*position),
            Kind::Arithmetic { operator, .. } => arithmetic(*operator, ty),
            Kind::Quotient { usage: QuotientUse::Floor, .. } => Operation::FloorQuotient,
            Kind::Quotient { usage: QuotientUse::Coerced, .. } => Operation::CoercedQuotient(ty),
            Kind::Negate(_) => Operation::Negate,
            Kind::Join { .. } => Operation::Arithmetic(Arithmetic::Add),
            Kind::Prepend { .. } => Operation::Prepend,
            Kind::Coerce(number) if ty == TypeId::REAL && number.ty.is_whole_number() => Operation::IntegerToReal,
            Kind::Coerce(_) | Kind::CheckLengths(_) | Kind::Unbox(_) => Operation::Convert(ty),
            Kind::Builtin { builtin, arguments } => match own_operation(*builtin, ty) {
                Some(operation) => operation,
                None => return from_list(Operation::Builtin(*builtin), self.operands(arguments)),
            },

            Kind::Integer(_) | Kind::Real(_) | Kind::Character(_) | Kind::Boolean(_) | Kind::Text(_) => unreachable!(),
            Kind::Function(_) | Kind::Variable(_) | Kind::Box(_) | Kind::Assign { .. } => unreachable!(),
            Kind::Compare { .. } | Kind::Not(_) | Kind::Conditional { .. } => unreachable!(),
        };
        let mut operands = [Operand::NOTHING; 2];
        for (operand, child) in operands.iter_mut().zip(expression.children()) {
            *operand = self.operand(child);
        }
        instruction(operation, &operands, span)
    }

    pub(super) fn checked_lengths(&mut self, lengths: &[Expression], whole: Span) -> Vec<Operand> {
        let check = |expression: &Expression| {
            let length = self.operand(expression);
            self.require(Requirement::NotNegativeLength, &[length], expression.span);
            self.require(Requirement::PossibleLength, &[length], whole);
            length
        };
        lengths.iter().map(check).collect()
    }

    fn lengths_and_elements(&mut self, lengths: &[Expression], elements: &[Expression], span: Span) -> Vec<Operand> {
        let lengths = self.checked_lengths(lengths, span);
        let count = self.constant(Value::Integer(elements.len() as i64));
        self.add(instruction_with_list(Operation::Require(Requirement::ElementCount), count, &lengths, span));
        [lengths, self.operands(elements)].concat()
    }

    fn fields(&mut self, ty: TypeId, values: &[Option<Expression>], span: Span) -> Vec<Operand> {
        let fields = self.types.fields(ty).iter().zip(values);
        let operands = fields.map(|(field, value)| match value {
            Some(value) => self.operand(value),
            None => self.initial(field.ty, &[], None, span),
        });
        operands.collect()
    }

    fn dynamic_call(&mut self, callee: &Expression, arguments: &[Expression], span: Span) -> Instruction {
        let (callee, mut values) = (self.operand(callee), self.operands(arguments));
        self.require(Requirement::Callable(narrow(arguments.len())), &[callee], span);
        for ((position, argument), value) in (0..).zip(arguments).zip(&mut values) {
            let convert = instruction(Operation::ConvertArgument(position), &[callee, *value], argument.span);
            self.discard(*value);
            *value = self.compute_keeping_operands(convert, TypeId::DYNAMIC, None);
        }
        instruction_with_list(Operation::CallValue, callee, &values, span)
    }

    /// Most are the typed operation, after a check that the operands suit it.
    fn dynamic(&mut self, operation: &DynamicOperation, operands: &[Expression], span: Span) -> Instruction {
        let operands = self.operands(operands);
        let (requirement, operation) = match operation {
            DynamicOperation::Arithmetic(operator) => (None, Operation::Arithmetic(*operator)),
            DynamicOperation::Negate => (None, Operation::Negate),
            DynamicOperation::Plus => (None, Operation::Plus),
            DynamicOperation::Round(rounding) => (None, Operation::Round(*rounding)),
            DynamicOperation::Field(name) => (None, Operation::NamedField(name.as_str().into())),
            DynamicOperation::HasTag(tag) => (None, Operation::HasTag(*tag)),
            DynamicOperation::Prepend => (Some(Requirement::Prependable), Operation::Prepend),
            DynamicOperation::Index => (Some(Requirement::Indexable), Operation::Index),
            DynamicOperation::Length => (Some(Requirement::HasLength), Operation::Length(0)),
            DynamicOperation::First => (Some(Requirement::HasFirst), Operation::First),
            DynamicOperation::Rest => (Some(Requirement::HasRest), Operation::Rest),
        };
        if let Some(requirement) = requirement {
            self.require(requirement, &operands, span);
        }
        instruction(operation, &operands, span)
    }
}

fn arithmetic(operator: Arithmetic, ty: TypeId) -> Operation {
    match (operator, ty == TypeId::REAL) {
        (Arithmetic::Add, false) => Operation::AddIntegers,
        (Arithmetic::Subtract, false) => Operation::SubtractIntegers,
        (Arithmetic::Multiply, false) => Operation::MultiplyIntegers,
        (Arithmetic::Modulo, false) => Operation::ModuloIntegers,
        (Arithmetic::Add, true) => Operation::AddReals,
        (Arithmetic::Subtract, true) => Operation::SubtractReals,
        (Arithmetic::Multiply, true) => Operation::MultiplyReals,
        (Arithmetic::Divide, _) => Operation::DivideReals,
        (Arithmetic::Modulo, true) => Operation::Arithmetic(operator),
    }
}

/// The intrinsics and a few hot functions have an instruction of their own.
fn own_operation(builtin: Builtin, result: TypeId) -> Option<Operation> {
    Some(match builtin {
        Builtin::Length => Operation::Length(0),
        Builtin::First => Operation::First,
        Builtin::Rest => Operation::Rest,
        Builtin::TypeName => Operation::TypeName,
        Builtin::BlankArray => Operation::BlankArray(result),
        Builtin::PushElement => Operation::PushElement,
        Builtin::PopElement => Operation::PopElement,
        Builtin::SortElements => Operation::SortElements,
        Builtin::Absolute => Operation::Absolute,
        Builtin::SquareRoot => Operation::SquareRoot,
        _ => Operation::Round(builtin.rounding()?),
    })
}
