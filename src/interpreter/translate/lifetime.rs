//! Ends the life of each value at its last use, so that whatever else holds it may change it in place.
//!
//! The last use moves the value if the instruction takes its operands. Otherwise the register is released just after.
//! So a function that returns leaves no memory in its registers.

use std::collections::BTreeSet;

use super::register_set::RegisterSet;
use super::{Label, Line};
use crate::interpreter::code::{Instruction, Operand, Operation, Register, narrow};
use crate::tree::Function;

type Registers = BTreeSet<Register>;

/// Marks the moves, adds the releases and resolves the labels.
pub fn finish(
    mut lines: Vec<Line>,
    label_count: Label,
    holds_memory: &[bool],
    function: &Function,
) -> Vec<Instruction> {
    let mut analysis = Analysis {
        holds_memory,
        live: RegisterSet::default(),
        live_at_label: vec![RegisterSet::default(); label_count as usize],
        dead_at_label: vec![Registers::new(); label_count as usize],
        dead_after_line: Vec::new(),
    };
    while analysis.walk_backward(&mut lines) {}

    let release = |target| Instruction { target, ..Instruction::new(Operation::Release, function.span) };
    let is_unused = |&register: &Register| analysis.tracks(register) && !analysis.live.contains(register);
    let mut instructions: Vec<_> = (0..narrow(function.parameter_count)).filter(is_unused).map(release).collect();
    let mut positions = vec![0; label_count as usize];
    for (line, dead) in lines.into_iter().zip(analysis.dead_after_line.into_iter().rev()) {
        match line {
            Line::Label(label) => {
                positions[label as usize] = narrow(instructions.len());
                instructions.extend(analysis.dead_at_label[label as usize].iter().copied().map(release));
            }
            Line::Instruction(instruction) => instructions.push(instruction),
        }
        instructions.extend(dead.into_iter().map(release));
    }
    for jump in instructions.iter_mut().filter(|instruction| instruction.destination != Instruction::NONE) {
        jump.destination = positions[jump.destination as usize];
    }
    instructions
}

/// A register is live where what it holds may still be read. Only those that can hold memory are tracked.
struct Analysis<'a> {
    holds_memory: &'a [bool],
    /// At the point that the walk has reached.
    live: RegisterSet,
    live_at_label: Vec<RegisterSet>,
    /// What some jump leaves behind. Releasing a dead register does no harm to the other ways to the label.
    dead_at_label: Vec<Registers>,
    /// From the last line to the first.
    dead_after_line: Vec<Registers>,
}

impl Analysis<'_> {
    fn tracks(&self, register: Register) -> bool {
        self.holds_memory.get(register as usize) == Some(&true)
    }

    /// Gives whether it learnt something that calls for another walk.
    fn walk_backward(&mut self, lines: &mut [Line]) -> bool {
        let mut has_learnt = false;
        self.dead_after_line.clear();
        self.dead_at_label.iter_mut().for_each(Registers::clear);
        for line in lines.iter_mut().rev() {
            let dead = match line {
                Line::Label(label) => {
                    let known = &mut self.live_at_label[*label as usize];
                    if *known == self.live {
                        // Going on from the known set keeps the next comparison short.
                        self.live.clone_from(known);
                    } else {
                        known.clone_from(&self.live);
                        has_learnt = true;
                    }
                    Registers::new()
                }
                Line::Instruction(instruction) if instruction.destination == Instruction::NONE => {
                    self.step(instruction)
                }
                Line::Instruction(jump) => self.jump(jump),
            };
            self.dead_after_line.push(dead);
        }
        has_learnt
    }

    /// Steps back over an instruction, and gives the registers to release after it.
    fn step(&mut self, instruction: &mut Instruction) -> Registers {
        if !instruction.operation.goes_on() {
            self.live = RegisterSet::default();
        }
        let (target, takes) = (instruction.target, instruction.operation.takes_operands());
        let mut dead = Registers::new();
        if self.tracks(target) {
            if !self.live.remove(target) {
                dead.insert(target);
            }
            if let Operation::Store(..) = instruction.operation {
                self.live.insert(target);
            }
        }
        for operand in instruction.operands().rev() {
            let Some(register) = operand.register().filter(|&register| self.tracks(register)) else { continue };
            let is_last = self.live.insert(register);
            *operand = if is_last && takes { Operand::Moved(register) } else { Operand::Register(register) };
            if is_last && !takes && register != target {
                dead.insert(register);
            }
        }
        dead
    }

    /// The same for a jump, which moves nothing and leaves different registers dead on each of its two ways.
    fn jump(&mut self, jump: &mut Instruction) -> Registers {
        let label = jump.destination as usize;
        if !jump.operation.goes_on() {
            self.live.clone_from(&self.live_at_label[label]);
            return Registers::new();
        }
        let mut needed = self.live_at_label[label].without(&self.live);
        needed.extend(jump.operands().filter_map(|operand| operand.register()).filter(|&read| self.tracks(read)));
        let dead = needed.into_iter().filter(|&register| self.live.insert(register)).collect();
        self.dead_at_label[label].extend(self.live.without(&self.live_at_label[label]));
        dead
    }
}
