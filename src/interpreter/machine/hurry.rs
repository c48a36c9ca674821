//! The loop over [shortcuts](crate::interpreter::shortcut).

use tpd_base::operator::Arithmetic;
use tpd_base::rules::number::{integer_arithmetic, real_arithmetic, square_root};
use tpd_base::rules::view::View;

use super::Globals;
use super::window::Window;
use crate::interpreter::shortcut::{Selector, Shortcut, Slot, Source};
use crate::interpreter::stop::{Outcome, Stop};
use crate::interpreter::value::{Value, list};
use crate::tree::FunctionId;

/// Why the shortcuts of one call cannot go on.
pub enum Handover {
    Call(FunctionId),
    Return(Source),
    /// Making a list has run out of memory. Its operands are gone, so the instruction cannot be tried instead.
    Failed(Stop),
}

/// Runs from the shortcut at `next`, and leaves `next` at the one that it stopped at. `None` if that one has declined.
#[inline(always)]
pub fn hurry(
    code: &[Shortcut],
    next: &mut u32,
    steps: &mut u32,
    mut window: Window,
    globals: &Globals,
) -> Option<Handover> {
    let window = &mut window;
    loop {
        // The jump that uses up the steps is left to the instruction, which knows how to stop.
        macro_rules! jump_if {
            ($jumps:expr, $destination:expr) => {
                if $jumps {
                    *steps = steps.checked_sub(1).filter(|&left| left > 0)?;
                    *next = $destination;
                    continue;
                }
            };
        }
        match *code.get(*next as usize)? {
            Shortcut::None => return None,
            Shortcut::Copy(target, source) => match *window.look_at(source)? {
                Value::Integer(integer) => window.overwrite(target, Value::Integer(integer))?,
                Value::Real(real) => window.overwrite(target, Value::Real(real))?,
                Value::Boolean(truth) => window.overwrite(target, Value::Boolean(truth))?,
                Value::Unset => window.set(target, Value::Unset),
                _ => transfer(window, target, source)?,
            },
            Shortcut::Release(target) => window.set(target, Value::Unset),
            Shortcut::LoadGlobal(target, global) => {
                let value = globals.get(global).filter(|value| !value.is_unset())?;
                window.set(target, value.copy());
            }
            Shortcut::RequireSet(slot) => (!window.get(slot).is_unset()).then_some(())?,
            Shortcut::RequireList(slot) => _ = window.get(slot).as_list()?,
            Shortcut::Convert(target, source, ty) => {
                window.look_at(source).filter(|value| value.ty() == ty && !matches!(value, Value::Array(_)))?;
                transfer(window, target, source)?;
            }

            Shortcut::AddIntegers(target, left, right) => {
                on_integers(window, target, Arithmetic::Add, window.integer(left)?, window.integer(right)?)?
            }
            Shortcut::AddConstant(target, left, right) => {
                on_integers(window, target, Arithmetic::Add, window.integer(left)?, right)?
            }
            Shortcut::SubtractIntegers(target, left, right) => {
                on_integers(window, target, Arithmetic::Subtract, window.integer(left)?, window.integer(right)?)?
            }
            Shortcut::SubtractFromConstant(target, right, left) => {
                on_integers(window, target, Arithmetic::Subtract, left, window.integer(right)?)?
            }
            Shortcut::MultiplyIntegers(target, left, right) => {
                on_integers(window, target, Arithmetic::Multiply, window.integer(left)?, window.integer(right)?)?
            }
            Shortcut::MultiplyByConstant(target, left, right) => {
                on_integers(window, target, Arithmetic::Multiply, window.integer(left)?, right)?
            }
            Shortcut::ModuloIntegers(target, left, right) => {
                on_integers(window, target, Arithmetic::Modulo, window.integer(left)?, window.integer(right)?)?
            }
            Shortcut::ModuloConstant(target, left, right) => {
                on_integers(window, target, Arithmetic::Modulo, window.integer(left)?, right)?
            }
            Shortcut::FloorQuotient(target, left, right) => {
                on_integers(window, target, Arithmetic::Divide, window.integer(left)?, window.integer(right)?)?
            }
            Shortcut::FloorQuotientByConstant(target, left, right) => {
                on_integers(window, target, Arithmetic::Divide, window.integer(left)?, right)?
            }
            Shortcut::ExactQuotient(target, left, right) => {
                let (left, right) = (window.look_at(left)?.as_integer()?, window.look_at(right)?.as_integer()?);
                let quotient = left.checked_div(right).filter(|&quotient| quotient >= 0 && quotient * right == left)?;
                window.overwrite(target, Value::Integer(quotient))?;
            }
            Shortcut::AddReals(target, left, right) => on_reals(window, target, Arithmetic::Add, left, right)?,
            Shortcut::SubtractReals(target, left, right) => {
                on_reals(window, target, Arithmetic::Subtract, left, right)?
            }
            Shortcut::MultiplyReals(target, left, right) => {
                on_reals(window, target, Arithmetic::Multiply, left, right)?
            }
            Shortcut::DivideReals(target, left, right) => on_reals(window, target, Arithmetic::Divide, left, right)?,
            Shortcut::SquareRoot(target, slot) => {
                window.overwrite(target, Value::Real(forgetting_fault(square_root(window.get(slot).as_real()?))?))?
            }
            Shortcut::IntegerToReal(target, slot) => {
                window.overwrite(target, Value::Real(window.integer(slot)? as f64))?
            }

            Shortcut::Part(target, whole, selector) => match window.get(whole) {
                Value::Text(..) => read_character(window, target, whole, selector)?,
                _ => window.copy(target, |window| window.part(window.get(whole), selector))?,
            },
            Shortcut::PartOfPart(target, whole, [first, second], length) => {
                window.copy(target, |window| window.part(window.part(window.get(whole), first)?, second))?;
                *next += u32::from(length);
                continue;
            }
            Shortcut::DeepPart(target, whole, [first, second, third], length) => {
                window.copy(target, |window| {
                    window.part(window.part(window.part(window.get(whole), first)?, second)?, third)
                })?;
                *next += u32::from(length);
                continue;
            }
            Shortcut::Store(whole, value, selector) => window.store(whole, value, [selector])?,
            Shortcut::StoreInPart(whole, value, path) => window.store(whole, value, path)?,
            Shortcut::DeepStore(whole, value, path) => window.store(whole, value, path)?,
            Shortcut::Length(target, slot) => window.overwrite(target, Value::Integer(window.get(slot).length(0)?))?,
            Shortcut::First(target, slot) => {
                window.copy(target, |window| Some(&window.get(slot).as_list()?.as_ref()?.first))?
            }
            Shortcut::Rest(target, source) => {
                let rest = window.look_at(source)?.as_list()?.as_ref()?.rest.clone();
                if let Source::Moved(slot) = source {
                    window.set(slot, Value::Unset);
                }
                window.set(target, Value::List(rest));
            }
            Shortcut::Prepend(target, first, rest) => {
                if let Err(stop) = prepend(window, target, first, rest)? {
                    return Some(Handover::Failed(stop));
                }
            }

            Shortcut::Jump(destination) => jump_if!(true, destination),
            Shortcut::JumpIf(slot, answer, destination) => {
                let Value::Boolean(truth) = *window.get(slot) else { return None };
                jump_if!(truth == answer, destination);
            }
            Shortcut::JumpIfIntegers(left, right, orders, destination) => {
                jump_if!(orders.contains(Some(window.integer(left)?.cmp(&window.integer(right)?))), destination);
            }
            Shortcut::JumpIfConstant(left, orders, right, destination) => {
                jump_if!(orders.contains(Some(window.integer(left)?.cmp(&right.into()))), destination);
            }
            Shortcut::JumpIfReals(left, right, orders, destination) => {
                let (left, right) = window.reals(left, right)?;
                jump_if!(orders.contains(left.partial_cmp(&right)), destination);
            }
            Shortcut::JumpIfCharacters(left, right, orders, destination) => {
                let (left, right) = (window.look_at(left)?.character(), window.look_at(right)?.character());
                jump_if!(orders.contains(Some(left.cmp(&right))), destination);
            }
            Shortcut::JumpIfEmptyList(slot, answer, destination) => {
                jump_if!(window.get(slot).as_list()?.is_none() == answer, destination);
            }
            Shortcut::Count(target, counter, limit, destination) => {
                let counter = window.integer(counter)?;
                if counter < window.look_at(limit)?.as_integer()? {
                    (*steps > 1).then_some(())?;
                    window.overwrite(target, Value::Integer(counter + 1))?;
                    jump_if!(true, destination);
                }
            }
            Shortcut::Call(function) => return Some(Handover::Call(function)),
            Shortcut::CallValue(slot) => {
                let Value::Function(function, _) = *window.get(slot) else { return None };
                return Some(Handover::Call(function));
            }
            Shortcut::Return(source) => return Some(Handover::Return(source)),
        }
        *next += 1;
    }
}

/// The instruction will find the fault again. Those of arithmetic hold no memory, and dropping one would cost a call.
#[inline(always)]
fn forgetting_fault<T, E>(result: Result<T, E>) -> Option<T> {
    result.map_err(std::mem::forget).ok()
}

#[inline(always)]
fn on_integers(window: &mut Window, target: Slot, operator: Arithmetic, left: i64, right: i64) -> Option<()> {
    window.overwrite(target, Value::Integer(forgetting_fault(integer_arithmetic(operator, left, right))?))
}

#[inline(always)]
fn on_reals(window: &mut Window, target: Slot, operator: Arithmetic, left: Source, right: Source) -> Option<()> {
    let (left, right) = window.reals(left, right)?;
    window.overwrite(target, Value::Real(forgetting_fault(real_arithmetic(operator, left, right))?))
}

#[inline(always)]
fn transfer(window: &mut Window, target: Slot, source: Source) -> Option<()> {
    let value = window.take(source)?;
    window.set(target, value);
    Some(())
}

#[inline(always)]
fn read_character(window: &mut Window, target: Slot, text: Slot, selector: Selector) -> Option<()> {
    let rank = window.get(text).rank_at(window.position(selector)?)?;
    window.overwrite(target, Value::Character(rank))
}

#[inline(always)]
fn prepend(window: &mut Window, target: Slot, first: Source, rest: Source) -> Option<Outcome<()>> {
    window.look_at(rest)?.as_list()?;
    let first = window.take(first)?;
    let Some(Value::List(rest)) = window.take(rest) else { unreachable!("it has just been looked at") };
    Some(list::prepend(first, rest).map(|longer| window.set(target, Value::List(longer))))
}
