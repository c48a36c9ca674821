//! Aggregates, and the operations whose meaning the shared rules work out from the values.

use std::iter::once;

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;
use tpd_base::fault::Fault;
use tpd_base::operator::{Arithmetic, Comparison, Rounding};
use tpd_base::rules::compare::compare;
use tpd_base::rules::dynamic::{self as rules, Calculation, Conversion};
use tpd_base::rules::number::coerce_quotient;
use tpd_base::rules::view::View;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId, Types};

use super::registers::Registers;
use super::{Call, World};
use crate::interpreter::code::Instruction;
use crate::interpreter::stop::Outcome;
use crate::interpreter::value::text::Text;
use crate::interpreter::value::{Composite, Value, list, mistyped};
use crate::tree::GlobalId;

/// What an instruction can reach besides its registers.
pub struct Context<'a, 'w> {
    pub types: &'a Types,
    pub globals: &'a mut SecondaryMap<GlobalId, Value>,
    pub callers: &'a [Call<'a>],
    pub world: &'a mut World<'w>,
}

impl Context<'_, '_> {
    /// A warning from inside the library is given at the program's call of it.
    fn warn(&mut self, warning: &Fault, span: Span) -> Outcome<()> {
        let calls = self.callers.iter().rev().map(|call| call.current_instruction().span);
        self.world.warn(warning, once(span).chain(calls).find(|span| !span.is_in_library()).unwrap_or_default())
    }

    #[inline(never)]
    pub fn arithmetic(&mut self, operator: Arithmetic, left: Value, right: Value) -> Outcome<Value> {
        Ok(match rules::arithmetic(operator, &left, &right, self.types)? {
            Calculation::Number(number) => number.into(),
            Calculation::JoinTexts => self.world.speller.join(left, right, self.types)?.into(),
            Calculation::JoinLists => {
                let (Value::List(left), Value::List(right)) = (left, right) else { mistyped() };
                Value::List(list::join(left, right)?)
            }
        })
    }

    #[inline(never)]
    pub fn sign(&self, negates: bool, value: &Value) -> Outcome<Value> {
        Ok(rules::sign(negates, value, self.types)?.into())
    }

    #[inline(never)]
    pub fn round(&self, rounding: Rounding, value: &Value) -> Outcome<Value> {
        Ok(Value::Integer(rules::round(rounding, value, self.types)?))
    }

    #[inline(never)]
    pub fn compare(&self, comparison: Comparison, left: &Value, right: &Value) -> Outcome<bool> {
        // The commonest comparisons of dynamic values need no walk.
        Ok(match (left, right) {
            (Value::Integer(left), Value::Integer(right)) => comparison.holds(Some(left.cmp(right))),
            (Value::List(list), Value::List(None)) if comparison.is_equality() => {
                list.is_none() == (comparison == Comparison::Equal)
            }
            _ => compare(comparison, left, right, self.types)?,
        })
    }

    #[inline(never)]
    pub fn field(&self, record: &Value, name: &str) -> Outcome<Value> {
        record.field(rules::field(record, name, self.types)?)
    }

    #[inline(never)]
    pub fn coerce_quotient(&mut self, dividend: i64, divisor: i64, ty: TypeId, span: Span) -> Outcome<i64> {
        let coerced = coerce_quotient(dividend, divisor, ty)?;
        if let Some(warning) = &coerced.warning {
            self.warn(warning, span)?;
        }
        Ok(coerced.value)
    }

    #[inline(never)]
    pub fn convert(&mut self, value: Value, ty: TypeId, span: Span) -> Outcome<Value> {
        if value.ty() == ty && !matches!(value, Value::Array(_)) {
            return Ok(value);
        }
        let Conversion::Number(number, warning) = rules::convert(&value, ty, self.types)? else { return Ok(value) };
        if let Some(warning) = &warning {
            self.warn(warning, span)?;
        }
        Ok(number.into())
    }

    #[inline(never)]
    pub fn type_name(&self, value: &Value) -> Outcome<Value> {
        Ok(Text::new(&self.types.name(self.types.tag(value.ty())))?.into())
    }

    pub fn parameter_type(&self, function: &Value, position: u32) -> TypeId {
        let Type::Function { parameters, .. } = &self.types[function.ty()] else { mistyped() };
        parameters[position as usize]
    }
}

#[inline(never)]
pub fn make_list(instruction: &Instruction, mut registers: Registers) -> Outcome<()> {
    let elements: SmallVec<[_; 4]> = instruction.list.iter().map(|&element| registers.take(element)).collect();
    let list = elements.into_iter().try_rfold(None, |rest, first| list::prepend(first, rest))?;
    registers.set(instruction.target, Value::List(list));
    Ok(())
}

#[inline(never)]
pub fn make_array(ty: TypeId, instruction: &Instruction, mut registers: Registers, types: &Types) -> Outcome<()> {
    let (lengths, elements) = instruction.list.split_at(types.dimensions(ty).1.len());
    let (lengths, mut elements) = (registers.lengths(lengths), elements.iter());
    let mut next = || registers.take(*elements.next().expect("the elements were counted"));
    let array = Value::array(ty, &lengths, &mut next, types)?;
    registers.set(instruction.target, array);
    Ok(())
}

#[inline(never)]
pub fn make_record(ty: TypeId, instruction: &Instruction, mut registers: Registers) -> Outcome<()> {
    let fields = &instruction.list;
    let record = Composite::new(ty, fields.len(), |position| Ok(registers.take(fields[position])))?;
    registers.set(instruction.target, Value::Record(record));
    Ok(())
}
