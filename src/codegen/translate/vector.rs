//! The instructions that give or take vectors.

use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Value};
use smallvec::smallvec;

use super::{Registers, Translator};
use crate::codegen::target::registers;
use crate::ir::{Access, Instruction, Kind, Operation};

/// A vector is aligned only as its elements are.
const UNALIGNED: MemFlagsData = MemFlagsData::new().with_notrap();

impl Translator<'_, '_, '_> {
    /// `None` if the instruction has nothing to do with vectors.
    pub(super) fn on_vectors(&mut self, instruction: &Instruction, operands: &[Value]) -> Option<Registers> {
        let mut kinds =
            instruction.results.iter().chain(&instruction.arguments).map(|&value| self.function.kind(value));
        let ty = registers(kinds.find(|kind| matches!(kind, Kind::Words | Kind::Reals))?)[0];
        Some(smallvec![match instruction.operation {
            Operation::Splat => self.builder.ins().splat(ty, operands[0]),
            Operation::Lane(lane) => self.builder.ins().extractlane(operands[0], lane),
            Operation::Load(access) => {
                let address = self.first_lane(access, operands);
                self.builder.ins().load(ty, UNALIGNED, address, access.displacement)
            }
            Operation::Store(access) => {
                let address = self.first_lane(access, operands);
                self.builder.ins().store(UNALIGNED, operands[4], address, access.displacement);
                return Some(operands[..2].into());
            }
            _ => self.compute(instruction, operands),
        }])
    }

    fn first_lane(&mut self, access: Access, operands: &[Value]) -> Value {
        let row = self.scaled(operands[1], operands[2], access.stride);
        self.scaled(row, operands[3], access.stride)
    }
}
