//! Recognises a counted loop of one block, and finds how its words and its addresses move.

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::operator::Arithmetic::{Add, Divide, Modulo, Multiply, Subtract};
use tpd_base::operator::Comparison;
use tpd_runtime::native::layout::Slot;

use crate::ir::{Access, Behaviour, BlockId, Exit, Function, Instruction, Operation, Unset, Value};

const LARGEST_BODY: usize = 40;
const LONGEST_STEP: i64 = 1 << 16;

/// How a value changes from one iteration to the next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    Fixed,
    /// It is the counter plus a fixed word.
    WithCounter,
    /// By some other fixed amount, like the position in a column.
    Linear,
    Irregular,
}

/// A load or a store.
pub struct Reference {
    /// Its place among the instructions.
    pub index: usize,
    pub access: Access,
    pub is_store: bool,
    /// The array as the iteration found it.
    pub origin: Value,
    /// The position of the element is the sum of these words and the addend.
    pub words: [Option<Value>; 2],
    pub addend: i64,
    pub motion: Motion,
}

pub struct Body {
    pub block: BlockId,
    pub parameters: Vec<Value>,
    /// What the next iteration gets for each parameter.
    pub passed: Vec<Value>,
    /// The step of the counter has no site here, since a group ends before the limit.
    pub instructions: Vec<Instruction>,
    /// The counter's place among the parameters.
    pub counter: usize,
    pub step: i64,
    /// The loop goes on at least until the counter reaches this.
    pub limit: Value,
    pub references: Vec<Reference>,
    motions: FxHashMap<Value, Motion>,
}

impl Body {
    pub fn of(function: &Function, id: BlockId) -> Option<Self> {
        let block = &function.blocks[id];
        let Exit::Branch(flag, edges) = &block.exit else { return None };
        let side = edges.iter().position(|edge| edge.target == id)?;
        if block.is_cold || block.size() > LARGEST_BODY || edges[1 - side].target == id {
            return None;
        }
        let instructions = block.instructions.iter().filter(|instruction| instruction.operation != Operation::Assume);
        let mut body = Self {
            block: id,
            parameters: block.parameters.clone(),
            passed: edges[side].arguments.clone(),
            instructions: instructions.cloned().collect(),
            counter: 0,
            step: 0,
            limit: *flag,
            references: Vec::new(),
            motions: block.definitions().map(|value| (value, Motion::Irregular)).collect(),
        };
        body.find_counter(function, *flag, side == 0)?;
        body.find_motions(function)?;
        Some(body)
    }

    pub fn motion(&self, value: Value) -> Motion {
        self.motions.get(&value).copied().unwrap_or(Motion::Fixed)
    }

    pub fn definition(&self, value: Value) -> Option<&Instruction> {
        self.instructions.iter().find(|instruction| instruction.results.first() == Some(&value))
    }

    pub fn reference(&self, index: usize) -> Option<&Reference> {
        self.references.iter().find(|reference| reference.index == index)
    }

    /// The loop goes on while `flag` is `holds`.
    fn find_counter(&mut self, function: &Function, flag: Value, holds: bool) -> Option<()> {
        let test = self.definition(flag)?;
        let (Operation::Compare(comparison), &[left, right]) = (test.operation, &test.arguments[..]) else {
            return None;
        };
        let comparison = if holds { comparison } else { comparison.negated() };
        let (next, comparison, limit) = match [left, right].map(|word| self.motion(word)) {
            [_, Motion::Fixed] => (left, comparison, right),
            [Motion::Fixed, _] => (right, comparison.swapped(), left),
            _ => return None,
        };
        let stepping = self.instructions.iter_mut().find(|instruction| instruction.results.first() == Some(&next))?;
        let (Operation::Integer(operator @ (Add | Subtract)), &[counter, step]) =
            (stepping.operation, &stepping.arguments[..])
        else {
            return None;
        };
        stepping.site = None;
        let step = function.as_word(step).filter(|step| (-LONGEST_STEP..=LONGEST_STEP).contains(step))?;
        (self.step, self.limit) = (if operator == Add { step } else { -step }, limit);
        self.counter = self.parameters.iter().zip(&self.passed).position(|pair| pair == (&counter, &next))?;
        self.motions.insert(counter, Motion::WithCounter);
        match comparison {
            Comparison::Less | Comparison::LessOrEqual => self.step > 0,
            Comparison::Greater | Comparison::GreaterOrEqual => self.step < 0,
            Comparison::NotEqual => self.step != 0,
            Comparison::Equal => false,
        }
        .then_some(())
    }

    /// Gives up at an instruction that could not safely run ahead of the checks before it.
    fn find_motions(&mut self, function: &Function) -> Option<()> {
        let mut origins = FxHashMap::default();
        let mut replaced = FxHashSet::default();
        for (index, instruction) in self.instructions.iter().enumerate() {
            let arguments = &instruction.arguments;
            if let Operation::Load(access) | Operation::Store(access) = instruction.operation {
                let origin = origins.get(&arguments[0]).copied().unwrap_or(arguments[0]);
                let reference = self.describe(function, index, access, origin)?;
                if replaced.contains(&arguments[0]) {
                    return None;
                } else if reference.is_store {
                    replaced.insert(arguments[0]);
                    origins.insert(instruction.results[0], origin);
                }
                self.references.push(reference);
            } else if !self.can_run_ahead(function, instruction) {
                return None;
            } else if let Some(&result) = instruction.results.first() {
                self.motions.insert(result, self.motion_of(instruction));
            }
        }
        // Each array that changes goes round the loop in a parameter of its own.
        let mut carried = self.parameters.iter().zip(&self.passed).filter(|(array, _)| function.is_counted(**array));
        (carried.all(|(array, next)| origins.get(next) == Some(array) && !replaced.contains(next))
            && origins.values().all(|origin| self.parameters.contains(origin)))
        .then_some(())
    }

    fn can_run_ahead(&self, function: &Function, instruction: &Instruction) -> bool {
        let arguments = &instruction.arguments;
        match instruction.operation {
            Operation::Integer(Divide | Modulo) | Operation::Unsigned(_) => function.as_word(arguments[1]) > Some(0),
            Operation::Integer(_) | Operation::IntegerIf(..) => true,
            Operation::Offset(_) => instruction.site.is_none(),
            Operation::TextAt => self.motion(arguments[2]) != Motion::Irregular,
            // The test of a real divisor, on which no index can depend.
            Operation::Check(_) => self
                .definition(arguments[0])
                .is_some_and(|test| test.operation == Operation::RealCompare(Comparison::NotEqual)),
            _ => {
                instruction.behaviour() == Behaviour::Pure
                    && !arguments.iter().chain(&instruction.results).any(|&value| function.is_counted(value))
            }
        }
    }

    fn motion_of(&self, instruction: &Instruction) -> Motion {
        use Motion::*;
        let motions: Vec<_> = instruction.arguments.iter().map(|&value| self.motion(value)).collect();
        match (instruction.operation, &motions[..]) {
            _ if instruction.site.is_some() || motions.contains(&Irregular) => Irregular,
            _ if motions.iter().all(|&motion| motion == Fixed) => Fixed,
            (Operation::Offset(_), &[motion, Fixed]) => motion,
            (Operation::Integer(Add), &[left, right]) => left.plus(right),
            (Operation::Integer(Subtract), &[left, Fixed]) => left,
            (Operation::Integer(Subtract), _) | (Operation::Integer(Multiply), [Fixed, _] | [_, Fixed]) => Linear,
            _ => Irregular,
        }
    }

    fn describe(&self, function: &Function, index: usize, access: Access, origin: Value) -> Option<Reference> {
        let instruction = &self.instructions[index];
        let [base, offset] = [instruction.arguments[1], instruction.arguments[2]];
        let motion = self.motion(base).plus(self.motion(offset));
        let [base, offset] = [base, offset].map(|word| self.split_addend(function, word));
        let is_scalar = matches!(access.slot, Slot::Word | Slot::Real | Slot::Character | Slot::Byte);
        let can_guess = instruction.site.is_none() || matches!(access.unset, Some(Unset::Integer | Unset::Real));
        (is_scalar && can_guess && motion != Motion::Irregular).then(|| Reference {
            index,
            access,
            is_store: instruction.operation == Operation::Store(access),
            origin,
            words: [base.0, offset.0],
            addend: base.1.wrapping_add(offset.1),
            motion,
        })
    }

    /// A word as another plus a constant. `None` stands for zero.
    fn split_addend(&self, function: &Function, word: Value) -> (Option<Value>, i64) {
        let step =
            self.definition(word).and_then(|definition| match (definition.operation, &definition.arguments[..]) {
                (Operation::Offset(_), &[index, _]) => Some((index, -1)),
                (Operation::Integer(Add), &[left, right]) => Some((left, function.as_word(right)?)),
                _ => None,
            });
        match step {
            Some((rest, step)) => {
                let (rest, addend) = self.split_addend(function, rest);
                (rest, addend.wrapping_add(step))
            }
            None => function.as_word(word).map_or((Some(word), 0), |constant| (None, constant)),
        }
    }
}

impl Motion {
    /// The motion of a sum.
    fn plus(self, other: Self) -> Self {
        match (self, other) {
            (Self::Fixed, motion) | (motion, Self::Fixed) => motion,
            (Self::Irregular, _) | (_, Self::Irregular) => Self::Irregular,
            _ => Self::Linear,
        }
    }
}
