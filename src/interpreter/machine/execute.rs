//! The loop over instructions. It holds only the quick ones, and calls out for the rest.

use tpd_base::fault::Failure;
use tpd_base::operator::Arithmetic;
use tpd_base::rules::number::{integer_arithmetic, real_arithmetic, square_root};
use tpd_base::rules::view::View;

use super::operation::{self, Context};
use super::registers::Registers;
use super::{builtin, check, open_array, store};
use crate::interpreter::code::{Instruction, Operation};
use crate::interpreter::stop::Outcome;
use crate::interpreter::value::{Value, mistyped};
use crate::tree::FunctionId;

/// Why one call cannot go on by itself.
pub enum Transfer {
    Call(FunctionId),
    Return(Value),
    Mark,
    /// The next instruction has a shortcut.
    Shortcut,
    /// The steps are used up by a jump to this position, which is still to be made.
    LastJump(u32),
}

/// Runs from the instruction at `next`, and leaves `next` just after the one that it stopped at, or else at a
/// shortcut.
#[inline(always)]
pub fn execute<const STOPS_AT_MARKS: bool>(
    code: &[Instruction],
    next: &mut u32,
    steps: &mut u32,
    mut registers: Registers,
    context: &mut Context,
) -> Outcome<Transfer> {
    loop {
        let instruction = &code[*next as usize];
        *next = next.wrapping_add(1);
        let Instruction { left, right, target, destination, span, .. } = instruction;
        // Every loop jumps, so counting jumps and calls bounds the time between two returns to the caller.
        macro_rules! jump_if {
            ($jumps:expr) => {
                if $jumps {
                    *steps = steps.wrapping_sub(1);
                    if !STOPS_AT_MARKS && *steps == 0 {
                        return Ok(Transfer::LastJump(*destination));
                    }
                    *next = *destination;
                }
            };
        }
        match &instruction.operation {
            Operation::Copy => {
                let value = registers.take(*left);
                registers.set(*target, value);
            }
            Operation::Release => registers.set(*target, Value::Unset),
            Operation::Initial(ty) => {
                registers.set(*target, Value::Unset);
                let initial = Value::initial_array(*ty, &registers.lend().lengths(&instruction.list), context.types)?;
                registers.set(*target, initial);
            }
            Operation::LoadGlobal(global) => {
                registers.set(*target, context.globals[*global].read(Failure::UnsetVariable)?)
            }
            Operation::SetGlobal(global) => context.globals[*global] = registers.take(*left),
            Operation::Store(kept, path) => store::in_register(instruction, path, *kept, registers.lend())?,
            Operation::StoreGlobal(kept, place) => {
                store::in_global(instruction, place, *kept, registers.lend(), context)?
            }
            Operation::Require(requirement) => {
                check::require(*requirement, instruction, registers.lend(), context.types)?
            }

            Operation::AddIntegers => on_integers(Arithmetic::Add, instruction, &mut registers)?,
            Operation::SubtractIntegers => on_integers(Arithmetic::Subtract, instruction, &mut registers)?,
            Operation::MultiplyIntegers => on_integers(Arithmetic::Multiply, instruction, &mut registers)?,
            Operation::ModuloIntegers => on_integers(Arithmetic::Modulo, instruction, &mut registers)?,
            Operation::FloorQuotient => on_integers(Arithmetic::Divide, instruction, &mut registers)?,
            Operation::CoercedQuotient(ty) => {
                let (dividend, divisor) = registers.integers(instruction);
                registers.set(*target, Value::Integer(context.coerce_quotient(dividend, divisor, *ty, *span)?));
            }
            Operation::AddReals => on_reals(Arithmetic::Add, instruction, &mut registers)?,
            Operation::SubtractReals => on_reals(Arithmetic::Subtract, instruction, &mut registers)?,
            Operation::MultiplyReals => on_reals(Arithmetic::Multiply, instruction, &mut registers)?,
            Operation::DivideReals => on_reals(Arithmetic::Divide, instruction, &mut registers)?,
            Operation::Arithmetic(operator) => {
                let result = context.arithmetic(*operator, registers.take(*left), registers.take(*right))?;
                registers.set(*target, result);
            }
            Operation::Negate => registers.set(*target, context.sign(true, registers.get(*left))?),
            Operation::Plus => registers.set(*target, context.sign(false, registers.get(*left))?),
            Operation::Round(rounding) => registers.set(*target, context.round(*rounding, registers.get(*left))?),
            Operation::Absolute => registers.set(*target, Value::Real(registers.get(*left).real().abs())),
            Operation::SquareRoot => registers.set(*target, Value::Real(square_root(registers.get(*left).real())?)),
            Operation::IntegerToReal => registers.set(*target, Value::Real(registers.get(*left).integer() as f64)),
            Operation::Convert(ty) => {
                let converted = context.convert(registers.take(*left), *ty, *span)?;
                registers.set(*target, converted);
            }
            Operation::ConvertArgument(position) => {
                let ty = context.parameter_type(&registers.take(*left), *position);
                let converted = context.convert(registers.take(*right), ty, *span)?;
                registers.set(*target, converted);
            }

            Operation::List => operation::make_list(instruction, registers.lend())?,
            Operation::Array(ty) => operation::make_array(*ty, instruction, registers.lend(), context.types)?,
            Operation::Record(ty) => operation::make_record(*ty, instruction, registers.lend())?,
            Operation::Index => registers.set(*target, registers.get(*left).element(registers.get(*right).integer())?),
            Operation::Field(position) => registers.set(*target, registers.get(*left).field(*position)?),
            Operation::NamedField(name) => registers.set(*target, context.field(registers.get(*left), name)?),
            Operation::Length(dimension) => {
                registers.set(*target, Value::Integer(registers.get(*left).length(*dimension).unwrap_or(0)));
            }
            Operation::First => registers.set(*target, registers.get(*left).first()?),
            Operation::Rest => {
                let rest = registers.take(*left).rest()?;
                registers.set(*target, rest);
            }
            Operation::Prepend => {
                let first = registers.take(*left);
                let longer = registers.take(*right).prepend(first)?;
                registers.set(*target, longer);
            }
            Operation::HasTag(tag) => {
                registers.set(*target, Value::Boolean(context.types.tag(registers.get(*left).ty()) == *tag));
            }
            Operation::TypeName => registers.set(*target, context.type_name(registers.get(*left))?),
            Operation::BlankArray(_) | Operation::PushElement | Operation::PopElement | Operation::SortElements => {
                open_array::perform(instruction, registers.lend(), context.types)?
            }

            Operation::Builtin(which) => builtin::call(*which, instruction, registers.lend(), context.world)?,
            Operation::Write => {
                context.world.write(registers.get(*left).file(), registers.get(*right), context.types)?
            }
            Operation::Read(ty) => registers.set(*target, context.world.read(registers.get(*left), *ty)?),
            Operation::Show => context.world.write_result(registers.get(*left), context.types)?,

            Operation::Jump => jump_if!(true),
            Operation::JumpIf(answer) => jump_if!(registers.get(*left).boolean() == *answer),
            Operation::JumpIfIntegers(orders) => {
                let (left, right) = registers.integers(instruction);
                jump_if!(orders.contains(Some(left.cmp(&right))));
            }
            Operation::JumpIfReals(orders) => {
                let (left, right) = registers.reals(instruction);
                jump_if!(orders.contains(left.partial_cmp(&right)));
            }
            Operation::JumpIfCharacters(orders) => {
                let (left, right) = (registers.get(*left).character(), registers.get(*right).character());
                jump_if!(orders.contains(Some(left.cmp(&right))));
            }
            Operation::JumpIfEmpty(answer) => jump_if!(registers.get(*left).is_empty() == *answer),
            Operation::JumpIfCompared(comparison, answer) => {
                jump_if!(context.compare(*comparison, registers.get(*left), registers.get(*right))? == *answer);
            }
            Operation::Count => {
                let (counter, limit) = registers.integers(instruction);
                if counter < limit {
                    registers.set(*target, Value::Integer(counter + 1));
                    jump_if!(true);
                }
            }
            Operation::Call(function) => return Ok(Transfer::Call(*function)),
            Operation::CallValue => {
                let Value::Function(function, _) = *registers.get(*left) else { mistyped() };
                return Ok(Transfer::Call(function));
            }
            Operation::Return => return Ok(Transfer::Return(registers.take(*left))),
            Operation::MissingResult => return Err(Failure::MissingResult.into()),
            Operation::Mark(_) if STOPS_AT_MARKS => return Ok(Transfer::Mark),
            Operation::Mark(_) => unreachable!("only the debugger's code has marks"),
        }
        if !STOPS_AT_MARKS && code[*next as usize].has_shortcut {
            return Ok(Transfer::Shortcut);
        }
    }
}

#[inline(always)]
fn on_integers(operator: Arithmetic, instruction: &Instruction, registers: &mut Registers) -> Outcome<()> {
    let (left, right) = registers.integers(instruction);
    registers.set(instruction.target, Value::Integer(integer_arithmetic(operator, left, right)?));
    Ok(())
}

#[inline(always)]
fn on_reals(operator: Arithmetic, instruction: &Instruction, registers: &mut Registers) -> Outcome<()> {
    let (left, right) = registers.reals(instruction);
    registers.set(instruction.target, Value::Real(real_arithmetic(operator, left, right)?));
    Ok(())
}
