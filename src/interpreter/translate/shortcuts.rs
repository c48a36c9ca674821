//! Chooses the [`Shortcut`] of each instruction of a finished routine.

use smallvec::SmallVec;
use tpd_base::operator::{Arithmetic, Comparison};

use crate::interpreter::code::{Instruction, Operand, Operation, Orders, PathStep, Requirement};
use crate::interpreter::shortcut::{Selector, Shortcut, Slot, Source};
use crate::interpreter::value::Value;

/// Gives one for each instruction, so a jump may lead to any of them, even one that the shortcut before passes over.
pub fn choose(instructions: &mut [Instruction], constants: &[Value]) -> Vec<Shortcut> {
    let count = instructions.len();
    let choose = |position| {
        let shortcut = Chooser { constants }.shortcut(&instructions[position..]);
        instructions[position].has_shortcut = shortcut.is_some();
        shortcut.unwrap_or(Shortcut::None)
    };
    (0..count).map(choose).collect()
}

struct Chooser<'a> {
    constants: &'a [Value],
}

fn slot(operand: Operand) -> Option<Slot> {
    operand.register()?.try_into().ok()
}

fn source(operand: Operand) -> Option<Source> {
    Some(match operand {
        Operand::Register(_) => Source::Register(slot(operand)?),
        Operand::Moved(_) => Source::Moved(slot(operand)?),
        Operand::Constant(constant) => Source::Constant(constant.try_into().ok()?),
    })
}

impl Chooser<'_> {
    /// For the first of these instructions.
    fn shortcut(&self, code: &[Instruction]) -> Option<Shortcut> {
        let instruction @ &Instruction { left, right, destination, .. } = &code[0];
        let target = Slot::try_from(instruction.target).ok();
        Some(match instruction.operation {
            Operation::Copy => Shortcut::Copy(target?, source(left)?),
            Operation::Release => Shortcut::Release(target?),
            Operation::LoadGlobal(global) => Shortcut::LoadGlobal(target?, global),
            Operation::Store(_, ref path) => self.store(instruction, path)?,
            Operation::Require(Requirement::SetVariable | Requirement::Result) => Shortcut::RequireSet(slot(left)?),
            Operation::Require(Requirement::HasFirst | Requirement::HasRest) => Shortcut::RequireList(slot(left)?),
            Operation::Require(Requirement::Prependable) => Shortcut::RequireList(slot(right)?),
            Operation::Convert(ty) => Shortcut::Convert(target?, source(left)?, ty),

            Operation::AddIntegers => self.on_integers(Arithmetic::Add, instruction)?,
            Operation::SubtractIntegers => self.on_integers(Arithmetic::Subtract, instruction)?,
            Operation::MultiplyIntegers => self.on_integers(Arithmetic::Multiply, instruction)?,
            Operation::ModuloIntegers => self.on_integers(Arithmetic::Modulo, instruction)?,
            Operation::FloorQuotient => self.on_integers(Arithmetic::Divide, instruction)?,
            // Values of any types are most often integers. Only their quotient is not one.
            Operation::Arithmetic(operator) if operator != Arithmetic::Divide => {
                self.on_integers(operator, instruction)?
            }
            Operation::CoercedQuotient(_) => Shortcut::ExactQuotient(target?, source(left)?, source(right)?),
            Operation::AddReals => Shortcut::AddReals(target?, source(left)?, source(right)?),
            Operation::SubtractReals => Shortcut::SubtractReals(target?, source(left)?, source(right)?),
            Operation::MultiplyReals => Shortcut::MultiplyReals(target?, source(left)?, source(right)?),
            Operation::DivideReals => Shortcut::DivideReals(target?, source(left)?, source(right)?),
            Operation::SquareRoot => Shortcut::SquareRoot(target?, slot(left)?),
            Operation::IntegerToReal => Shortcut::IntegerToReal(target?, slot(left)?),

            Operation::Index | Operation::Field(_) => self.part(code)?,
            Operation::Length(0) => Shortcut::Length(target?, slot(left)?),
            Operation::First => Shortcut::First(target?, slot(left)?),
            Operation::Rest => Shortcut::Rest(target?, source(left)?),
            Operation::Prepend => Shortcut::Prepend(target?, source(left)?, source(right)?),

            Operation::Jump => Shortcut::Jump(destination),
            Operation::JumpIf(answer) => Shortcut::JumpIf(slot(left)?, answer, destination),
            Operation::JumpIfIntegers(orders) => self.jump_on_integers(orders, instruction)?,
            Operation::JumpIfReals(orders) => Shortcut::JumpIfReals(source(left)?, source(right)?, orders, destination),
            Operation::JumpIfCharacters(orders) => {
                Shortcut::JumpIfCharacters(source(left)?, source(right)?, orders, destination)
            }
            Operation::JumpIfEmpty(answer) => Shortcut::JumpIfEmptyList(slot(left)?, answer, destination),
            Operation::JumpIfCompared(comparison, answer) => match self.constant(right) {
                Some(Value::List(None)) if comparison.is_equality() => {
                    Shortcut::JumpIfEmptyList(slot(left)?, answer == (comparison == Comparison::Equal), destination)
                }
                _ => self.jump_on_integers(Orders::answering(comparison, answer), instruction)?,
            },
            Operation::Count => Shortcut::Count(target?, slot(left)?, source(right)?, destination),
            Operation::Call(function) => Shortcut::Call(function),
            Operation::CallValue => Shortcut::CallValue(slot(left)?),
            Operation::Return => Shortcut::Return(source(left)?),
            _ => return None,
        })
    }

    fn constant(&self, operand: Operand) -> Option<&Value> {
        if let Operand::Constant(constant) = operand { Some(&self.constants[constant as usize]) } else { None }
    }

    fn integer(&self, operand: Operand) -> Option<i64> {
        if let Value::Integer(integer) = *self.constant(operand)? { Some(integer) } else { None }
    }

    fn on_integers(
        &self,
        operator: Arithmetic,
        &Instruction { left, right, target, .. }: &Instruction,
    ) -> Option<Shortcut> {
        let target = target.try_into().ok()?;
        if let Some(constant) = self.integer(left) {
            return match operator {
                Arithmetic::Add => Some(Shortcut::AddConstant(target, slot(right)?, constant)),
                Arithmetic::Subtract => Some(Shortcut::SubtractFromConstant(target, slot(right)?, constant)),
                Arithmetic::Multiply => Some(Shortcut::MultiplyByConstant(target, slot(right)?, constant)),
                Arithmetic::Modulo | Arithmetic::Divide => None,
            };
        }
        let left = slot(left)?;
        Some(match (operator, self.integer(right)) {
            (Arithmetic::Add, None) => Shortcut::AddIntegers(target, left, slot(right)?),
            (Arithmetic::Add, Some(constant)) => Shortcut::AddConstant(target, left, constant),
            (Arithmetic::Subtract, None) => Shortcut::SubtractIntegers(target, left, slot(right)?),
            (Arithmetic::Subtract, Some(constant)) => Shortcut::AddConstant(target, left, constant.checked_neg()?),
            (Arithmetic::Multiply, None) => Shortcut::MultiplyIntegers(target, left, slot(right)?),
            (Arithmetic::Multiply, Some(constant)) => Shortcut::MultiplyByConstant(target, left, constant),
            (Arithmetic::Modulo, None) => Shortcut::ModuloIntegers(target, left, slot(right)?),
            (Arithmetic::Modulo, Some(constant)) => Shortcut::ModuloConstant(target, left, constant),
            (Arithmetic::Divide, None) => Shortcut::FloorQuotient(target, left, slot(right)?),
            (Arithmetic::Divide, Some(constant)) => Shortcut::FloorQuotientByConstant(target, left, constant),
        })
    }

    fn jump_on_integers(&self, orders: Orders, jump: &Instruction) -> Option<Shortcut> {
        let with_constant = |other, orders, constant: i64| {
            Some(Shortcut::JumpIfConstant(slot(other)?, orders, constant.try_into().ok()?, jump.destination))
        };
        match (self.integer(jump.left), self.integer(jump.right)) {
            (_, Some(constant)) => with_constant(jump.left, orders, constant),
            (Some(constant), _) => with_constant(jump.right, orders.reversed(), constant),
            _ => Some(Shortcut::JumpIfIntegers(slot(jump.left)?, slot(jump.right)?, orders, jump.destination)),
        }
    }

    fn index(&self, index: Operand) -> Option<Selector> {
        match self.integer(index) {
            Some(index) => index.checked_sub(1)?.try_into().ok().map(Selector::Position),
            None => slot(index).map(Selector::Index),
        }
    }

    /// `None` unless the instruction reads a part.
    fn selector(&self, read: &Instruction) -> Option<Selector> {
        match read.operation {
            Operation::Index => self.index(read.right),
            Operation::Field(position) => position.try_into().ok().map(Selector::Position),
            _ => None,
        }
    }

    /// Joins the reads of an expression such as `m[i][j]`, as long as each uses up what the one before has given.
    fn part(&self, code: &[Instruction]) -> Option<Shortcut> {
        let (whole, mut target) = (slot(code[0].left)?, code[0].target);
        let mut selectors = SmallVec::<[_; 3]>::from_elem(self.selector(&code[0])?, 1);
        // The registers that the joined instructions would have written on the way.
        let mut passed = SmallVec::<[_; 2]>::new();
        let mut length = 1;
        while let [read, after, ..] = &code[usize::from(length)..]
            && let Some(selector) = self.selector(read)
            && selectors.len() < 3
            && read.left.register() == Some(target)
            && target != u32::from(whole)
            && read.right.register().is_none_or(|index| index != target && !passed.contains(&index))
        {
            let is_released = matches!(after.operation, Operation::Release) && after.target == target;
            length += match read.target == target {
                true => 1,
                false if is_released => 2,
                false => break,
            };
            selectors.push(selector);
            passed.push(std::mem::replace(&mut target, read.target));
        }
        let target = target.try_into().ok()?;
        match *selectors {
            [only] => Some(Shortcut::Part(target, whole, only)),
            [first, second] => Some(Shortcut::PartOfPart(target, whole, [first, second], length)),
            _ => Some(Shortcut::DeepPart(target, whole, (*selectors).try_into().ok()?, length)),
        }
    }

    fn store(&self, store: &Instruction, path: &[PathStep]) -> Option<Shortcut> {
        let (whole, value, mut indexes) = (store.target.try_into().ok()?, source(store.left)?, store.list.iter());
        let selector = |step: &PathStep| match *step {
            PathStep::Index(_) => self.index(*indexes.next()?),
            PathStep::Field(position) => position.try_into().ok().map(Selector::Position),
        };
        match *path.iter().map(selector).collect::<Option<SmallVec<[_; 3]>>>()? {
            [only] => Some(Shortcut::Store(whole, value, only)),
            [first, second] => Some(Shortcut::StoreInPart(whole, value, [first, second])),
            [first, second, third] => Some(Shortcut::DeepStore(whole, value, [first, second, third])),
            _ => None,
        }
    }
}
