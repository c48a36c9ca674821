//! What one instruction amounts to, given the constants and instructions that its arguments come from.

use cranelift_entity::PrimaryMap;
use tpd_base::character;
use tpd_base::operator::Arithmetic::{self, Add, Divide, Modulo, Multiply, Subtract};
use tpd_base::operator::Comparison;
use tpd_base::rules::number;
use tpd_base::types::Types;
use tpd_runtime::native::layout::Layout;
use tpd_runtime::native::symbol::Symbol;

use crate::ir::{Constant, Definitions, Function, Instruction, Operation, TextId, Value};

pub struct Folder<'a> {
    pub function: &'a mut Function,
    pub definitions: &'a Definitions,
    pub types: &'a Types,
    pub texts: &'a PrimaryMap<TextId, String>,
}

impl Folder<'_> {
    /// Gives the value that the instruction equals, if there is one. Otherwise it may leave the instruction simpler.
    pub fn fold(&mut self, instruction: &mut Instruction) -> Option<Value> {
        self.put_constant_last(instruction);
        if let Some(constant) = self.evaluate(instruction) {
            return Some(self.function.intern(constant));
        }
        self.rewrite(instruction);
        self.identity(instruction)
    }

    fn put_constant_last(&self, instruction: &mut Instruction) {
        let [left, right] = instruction.arguments[..] else { return };
        if self.function.constant(left).is_none() || self.function.constant(right).is_some() {
            return;
        }
        instruction.operation = match instruction.operation {
            // A message about an overflow shows the operands in the order of the source.
            Operation::Integer(Add | Multiply) if instruction.site.is_none() => instruction.operation,
            Operation::Overflows(Add | Multiply) | Operation::And | Operation::Or => instruction.operation,
            Operation::Compare(comparison) => Operation::Compare(comparison.swapped()),
            _ => return,
        };
        instruction.arguments.swap(0, 1);
    }

    fn evaluate(&self, instruction: &Instruction) -> Option<Constant> {
        use Constant::{EmptyList, Flag, Real, Text, Word};
        let constant = |&value: &Value| self.function.constant(value);
        let (first, last) = (*instruction.arguments.first()?, *instruction.arguments.last()?);
        let (real, from) = (|real: f64| Real(real.to_bits()), f64::from_bits);
        Some(match (instruction.operation, constant(&first), constant(&last)) {
            (Operation::Integer(operator) | Operation::Unsigned(operator), Some(Word(left)), Some(Word(right))) => {
                Word(number::integer_arithmetic(operator, left, right).ok()?)
            }
            (Operation::Overflows(operator), Some(Word(left)), Some(Word(right))) => {
                Flag(number::integer_arithmetic(operator, left, right).is_err())
            }
            (Operation::Integer(Multiply), Some(Word(0)), _) | (Operation::Integer(Multiply), _, Some(Word(0))) => {
                Word(0)
            }
            (Operation::Overflows(Add | Subtract), _, Some(Word(0))) => Flag(false),
            (Operation::Integer(Subtract), ..) if first == last => Word(0),
            (Operation::Offset(_), Some(Word(index)), Some(Word(length))) if (1..=length).contains(&index) => {
                Word(index - 1)
            }
            (Operation::Runtime(Symbol::ArrayLength), Some(Word(rows)), Some(Word(columns))) => {
                Word(rows.checked_mul(columns)?)
            }
            (Operation::Real(operator), Some(Real(left)), Some(Real(right))) => {
                real(number::real_arithmetic(operator, from(left), from(right)).ok()?)
            }
            (Operation::RealNegate, Some(Real(bits)), _) => real(-from(bits)),
            (Operation::ToReal, Some(Word(word)), _) => real(word as f64),
            (Operation::Truncate, Some(Real(bits)), _) => Word(from(bits) as i64),
            (Operation::Compare(comparison), ..) if first == last => {
                Flag(comparison.holds(Some(std::cmp::Ordering::Equal)))
            }
            (Operation::Compare(comparison), Some(Word(left)), Some(Word(right))) => {
                Flag(comparison.holds(Some(left.cmp(&right))))
            }
            (Operation::Compare(comparison), Some(Flag(left)), Some(Flag(right))) => {
                Flag(comparison.holds(Some(left.cmp(&right))))
            }
            (Operation::RealCompare(comparison), Some(Real(left)), Some(Real(right))) => {
                Flag(comparison.holds(from(left).partial_cmp(&from(right))))
            }
            (Operation::Not, Some(Flag(flag)), _) => Flag(!flag),
            (Operation::TextLength, Some(Text(text)), _) => Word(self.texts[text].chars().count() as i64),
            (Operation::IsEmpty, Some(EmptyList), _) => Flag(true),
            (Operation::IsEmpty, ..) if matches!(self.definitions.get(first), Some((Operation::Prepend, _))) => {
                Flag(false)
            }
            (Operation::HasTag(tag), ..) => Flag(self.definitions.tag(self.function, first)? == tag),
            _ => return None,
        })
    }

    fn rewrite(&mut self, instruction: &mut Instruction) {
        let (Some(&first), Some(&last)) = (instruction.arguments.first(), instruction.arguments.last()) else { return };
        let source = self.definitions.get(first);
        let (operation, arguments) = match (instruction.operation, self.function.constant(last)) {
            (Operation::CallValue, _) => {
                let Some(Constant::Function(callee)) = self.function.constant(first) else { return };
                (Operation::Call(callee), instruction.arguments[1..].to_vec())
            }
            (Operation::Not, _) => {
                let Some((Operation::Compare(comparison), operands)) = source else { return };
                (Operation::Compare(comparison.negated()), operands.to_vec())
            }
            (Operation::Compare(comparison), Some(Constant::Flag(flag)))
                if flag != (comparison == Comparison::Equal) =>
            {
                (Operation::Not, vec![first])
            }
            (Operation::Integer(operator @ (Add | Subtract)), Some(Constant::Word(step)))
                if instruction.site.is_none() =>
            {
                let step = if operator == Add { step } else { step.wrapping_neg() };
                let (base, earlier) = match source {
                    Some((Operation::Integer(Add), &[base, earlier]))
                        if let Some(earlier) = self.function.as_word(earlier) =>
                    {
                        (base, earlier)
                    }
                    _ => (first, 0),
                };
                (Operation::Integer(Add), vec![base, self.function.word(earlier.wrapping_add(step))])
            }
            (Operation::Integer(Subtract), _) if instruction.site.is_none() => {
                let Some((operation, divisor)) = self.as_remainder(first, last) else { return };
                (operation, vec![first, divisor])
            }
            (Operation::Real(Divide), Some(Constant::Real(bits))) if has_exact_reciprocal(f64::from_bits(bits)) => {
                let reciprocal = Constant::Real(f64::from_bits(bits).recip().to_bits());
                (Operation::Real(Multiply), vec![first, self.function.intern(reciprocal)])
            }
            (Operation::Runtime(Symbol::TextJoin), Some(Constant::Text(text))) => {
                let Ok(only) = self.texts[text].parse::<char>() else { return };
                (Operation::Runtime(Symbol::TextAppend), vec![first, self.function.word(character::rank(only).into())])
            }
            _ => return,
        };
        (instruction.operation, instruction.arguments) = (operation, arguments.into());
    }

    /// `dividend - dividend / divisor * divisor`, for a divisor that makes the remainder a matter of one mask.
    fn as_remainder(&self, dividend: Value, whole: Value) -> Option<(Operation, Value)> {
        let (Operation::Integer(Multiply), &[quotient, divisor]) = self.definitions.get(whole)? else { return None };
        let is_mask = self.function.as_word(divisor).is_some_and(|divisor| divisor > 0 && divisor.count_ones() == 1);
        let is_quotient = self.definitions.get(quotient)? == (Operation::Integer(Divide), &[dividend, divisor][..]);
        (is_mask && is_quotient).then_some((Operation::Integer(Modulo), divisor))
    }

    fn identity(&self, instruction: &Instruction) -> Option<Value> {
        use Constant::{Flag, Word};
        let arguments = &instruction.arguments;
        let (first, last) = (*arguments.first()?, *arguments.last()?);
        let is_neutral =
            |operator: Arithmetic, word| matches!((operator, word), (Add | Subtract, 0) | (Multiply | Divide, 1));
        match (instruction.operation, self.function.constant(last), self.definitions.get(first)) {
            (Operation::Integer(operator), Some(Word(word)), _) if is_neutral(operator, word) => Some(first),
            (Operation::Integer(operator @ (Add | Multiply)), ..) => {
                is_neutral(operator, self.function.as_word(first)?).then_some(last)
            }
            (Operation::And | Operation::Or, ..) if first == last => Some(first),
            (Operation::And, Some(Flag(true)), _) | (Operation::Or, Some(Flag(false)), _) => Some(first),
            (Operation::And | Operation::Or, Some(Flag(_)), _) => Some(last),
            (Operation::Compare(_), Some(Flag(_)), _) => Some(first),
            (Operation::Select, ..) if arguments[1] == last => Some(last),
            (Operation::Select, ..) => Some(if self.function.as_flag(first)? { arguments[1] } else { last }),
            (Operation::Not, _, Some((Operation::Not, operands))) => Some(operands[0]),
            (Operation::First, _, Some((Operation::Prepend, operands))) => Some(operands[0]),
            (Operation::Rest, _, Some((Operation::Prepend, operands))) => Some(operands[1]),
            (Operation::Unbox(tag), _, Some((Operation::Box(boxed), operands))) if tag == boxed => Some(operands[0]),
            (Operation::Unpack(slot, offset), _, Some((Operation::Pack(tag), slots))) => {
                Some(slots[Layout::of(self.types, tag).slots.iter().position(|&other| other == (slot, offset))?])
            }
            _ => None,
        }
    }
}

fn has_exact_reciprocal(real: f64) -> bool {
    let is_power_of_two = real.to_bits().trailing_zeros() >= f64::MANTISSA_DIGITS - 1;
    is_power_of_two && real.is_normal() && real.recip().is_normal()
}
