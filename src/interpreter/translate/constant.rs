//! Constant folding. What is made of constants alone is built once, here, and shared by every run of its code.
//!
//! Whatever would fail or warn is left to its instruction, so that it still does so at its place.

use tpd_base::character::rank;
use tpd_base::operator::Arithmetic;
use tpd_base::rules::dynamic::{self as rules, Calculation, Conversion};
use tpd_base::types::TypeId;

use super::Translator;
use crate::interpreter::code::{Instruction, Operand, Operation};
use crate::interpreter::value::text::Text;
use crate::interpreter::value::{Composite, Value, list, memory};
use crate::tree::{Expression, ExpressionKind};

pub(super) fn literal(expression: &Expression) -> Option<Value> {
    Some(match &expression.kind {
        ExpressionKind::Integer(integer) => Value::Integer(*integer),
        ExpressionKind::Real(real) => Value::Real(*real),
        ExpressionKind::Character(character) => Value::Character(rank(*character)),
        ExpressionKind::Boolean(truth) => Value::Boolean(*truth),
        ExpressionKind::Text(text) => Text::literal(text).into(),
        ExpressionKind::Function(function) => Value::Function(*function, expression.ty),
        _ => return None,
    })
}

/// The state that a declaration gives a list or a text.
pub(super) fn empty(ty: TypeId) -> Option<Value> {
    match ty {
        TypeId::LIST => Some(Value::List(None)),
        TypeId::TEXT => Some(Text::literal("").into()),
        _ => None,
    }
}

impl Translator<'_> {
    /// The result of an instruction, if it is known already.
    pub(super) fn fold(&self, instruction: &Instruction) -> Option<Value> {
        let known = |&operand: &Operand| match operand {
            Operand::Constant(constant) => Some(&self.constants[constant as usize]),
            _ => None,
        };
        let (left, right) = (known(&instruction.left)?, known(&instruction.right)?);
        let list: Vec<_> = instruction.list.iter().map(known).collect::<Option<_>>()?;
        let calculate = |operator| match rules::arithmetic(operator, left, right, self.types) {
            Ok(Calculation::Number(number)) => Some(number.into()),
            _ => None,
        };
        memory::without_limit(|| match instruction.operation {
            Operation::AddIntegers | Operation::AddReals => calculate(Arithmetic::Add),
            Operation::SubtractIntegers | Operation::SubtractReals => calculate(Arithmetic::Subtract),
            Operation::MultiplyIntegers | Operation::MultiplyReals => calculate(Arithmetic::Multiply),
            Operation::DivideReals => calculate(Arithmetic::Divide),
            Operation::Negate => rules::sign(true, left, self.types).ok().map(Value::from),
            Operation::IntegerToReal => Some(Value::Real(left.integer() as f64)),
            Operation::Convert(ty) => match rules::convert(left, ty, self.types).ok()? {
                Conversion::Keep => Some(left.clone()),
                Conversion::Number(number, warning) => warning.is_none().then(|| number.into()),
            },
            Operation::List => list
                .into_iter()
                .cloned()
                .try_rfold(None, |rest, first| list::prepend(first, rest))
                .ok()
                .map(Value::List),
            Operation::Record(ty) => {
                Composite::new(ty, list.len(), |position| Ok(list[position].clone())).ok().map(Value::Record)
            }
            Operation::Array(ty) => self.array(ty, &list),
            _ => None,
        })
    }

    /// From the lengths and then the elements. A length of 0 is left alone, since it puts no bound on the others.
    fn array(&self, ty: TypeId, operands: &[&Value]) -> Option<Value> {
        let (lengths, elements) = operands.split_at(self.types.dimensions(ty).1.len());
        let positive = |length: &&Value| usize::try_from(length.integer()).ok().filter(|&length| length > 0);
        let lengths: Vec<_> = lengths.iter().map(positive).collect::<Option<_>>()?;
        if lengths.iter().copied().try_fold(1, usize::checked_mul)? != elements.len() {
            return None;
        }
        let mut elements = elements.iter().copied().cloned();
        Value::array(ty, &lengths, &mut || elements.next().expect("the elements were counted"), self.types).ok()
    }
}
