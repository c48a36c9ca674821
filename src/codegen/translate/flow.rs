//! Blocks, branches, rare paths and failures.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{Block, BlockArg, InstBuilder, TrapCode, Type, Value};
use tpd_base::fault::Failure;
use tpd_runtime::native::image::Context;
use tpd_runtime::native::symbol::Symbol;

use super::{Registers, Translator};
use crate::codegen::thunk::Thunk;
use crate::ir::{self, Edge, Exit, Instruction, Kind, Operation, SiteId};

const NEVER_REACHED: TrapCode = TrapCode::unwrap_user(1);

fn passing(values: &[Value]) -> Vec<BlockArg> {
    values.iter().map(|&value| value.into()).collect()
}

impl Translator<'_, '_, '_> {
    pub(super) fn target(&self, id: ir::BlockId) -> Block {
        self.blocks[id].expect("only reachable blocks are jumped to")
    }

    pub(super) fn new_block(&mut self, parameters: impl IntoIterator<Item = Type>) -> Block {
        let block = self.builder.create_block();
        for ty in parameters {
            self.builder.append_block_param(block, ty);
        }
        if self.is_cold {
            self.builder.set_cold_block(block);
        }
        block
    }

    pub(super) fn new_cold_block(&mut self) -> Block {
        let block = self.builder.create_block();
        self.builder.set_cold_block(block);
        block
    }

    pub(super) fn jump(&mut self, target: Block, arguments: &[Value]) {
        self.builder.ins().jump(target, &passing(arguments));
    }

    /// Goes to `elsewhere` if `condition` is not zero, and otherwise goes on.
    pub(super) fn leave_if(&mut self, condition: Value, elsewhere: Block) {
        let next = self.new_block([]);
        self.builder.ins().brif(condition, elsewhere, &[], next, &[]);
        self.builder.switch_to_block(next);
    }

    /// Gives what `usual` computes, unless it leaves for the block that it is handed, where `rare` takes over.
    pub(super) fn either(
        &mut self,
        usual: impl FnOnce(&mut Self, Block) -> Registers,
        rare: impl FnOnce(&mut Self) -> Registers,
    ) -> Registers {
        let cold = self.new_cold_block();
        let values = usual(self, cold);
        let types: Vec<_> = values.iter().map(|&value| self.builder.func.dfg.value_type(value)).collect();
        let join = self.new_block(types);
        self.jump(join, &values);
        self.builder.switch_to_block(cold);
        let was_cold = std::mem::replace(&mut self.is_cold, true);
        let values = rare(self);
        self.is_cold = was_cold;
        self.jump(join, &values);
        self.builder.switch_to_block(join);
        self.builder.block_params(join).into()
    }

    /// Gives `usual`, unless `condition` is not zero.
    pub(super) fn unless_rare(
        &mut self,
        condition: Value,
        usual: &[Value],
        rare: impl FnOnce(&mut Self) -> Registers,
    ) -> Registers {
        let usual = |this: &mut Self, cold| {
            this.leave_if(condition, cold);
            usual.into()
        };
        self.either(usual, rare)
    }

    /// Fails if `condition` is `fatal`. The details of the message are computed only then.
    pub(super) fn fail_when(
        &mut self,
        (condition, fatal): (Value, bool),
        failure: Failure,
        site: Option<SiteId>,
        details: impl FnOnce(&mut Self) -> Registers,
    ) {
        let (failing, next) = (self.new_cold_block(), self.new_block([]));
        let (then, otherwise) = if fatal { (failing, next) } else { (next, failing) };
        self.builder.ins().brif(condition, then, &[], otherwise, &[]);
        self.builder.switch_to_block(failing);
        let mut arguments = vec![self.word(failure as i64)];
        for detail in details(self) {
            let word = self.as_word(detail);
            arguments.push(self.reinterpret(word, Kind::Real));
        }
        arguments.resize(3, arguments[0]);
        self.call_thunk_from(false, Thunk::Plain(Symbol::Fail), &arguments, site);
        self.builder.ins().trap(NEVER_REACHED);
        self.builder.switch_to_block(next);
    }

    /// A flag without its `Not`, and the value it has when the flag itself is clear.
    fn condition(&mut self, flag: ir::Value) -> (Value, bool) {
        let operand = self.negations.get(&flag).copied();
        (self.value(operand.unwrap_or(flag))[0], operand.is_some())
    }

    pub(super) fn check(&mut self, failure: Failure, instruction: &Instruction) {
        let condition = self.condition(instruction.arguments[0]);
        self.fail_when(condition, failure, instruction.site, |this| this.values(&instruction.arguments[1..]));
    }

    /// A function that calls none of the program's own fits in the room that the runtime leaves below the limit.
    pub(super) fn check_stack(&mut self) {
        let calls =
            |instruction: &Instruction| matches!(instruction.operation, Operation::Call(_) | Operation::CallValue);
        if self.function.site.is_some() && self.function.instructions().any(calls) {
            // An address of its own does not stay in a register for the rest of the function.
            let state = self.unit.address_of(self.builder, self.unit.state.id);
            let limit = self.load(I64, state, offset_of!(Context, stack_limit));
            let limit =
                self.function.shared_frame.map_or(limit, |size| self.builder.ins().iadd_imm_s(limit, i64::from(size)));
            let pointer = self.builder.ins().get_stack_pointer(I64);
            let is_exhausted = self.builder.ins().icmp(IntCC::UnsignedLessThan, pointer, limit);
            self.fail_when((is_exhausted, true), Failure::RunawayRecursion, self.function.site, |_| Registers::new());
        }
    }

    fn arguments(&mut self, edge: &ir::Edge) -> Registers {
        self.contract(&edge.arguments, &self.passing(&self.function.blocks[edge.target].parameters))
    }

    /// The edge that leaves an innermost loop in the middle of an iteration.
    fn early_exit(&self, edges: [&Edge; 2]) -> Option<usize> {
        let header = self.headers[self.current]?;
        let side = edges.iter().position(|edge| self.headers[edge.target] != Some(header))?;
        (edges[1 - side].target != header).then_some(side)
    }

    /// The register allocator puts moves on the edges that leave a loop. A cold block keeps them out of the loop's way,
    /// so that an iteration which stays takes no jump.
    fn leave_loop(&mut self, condition: Value, edges: [&Edge; 2], side: usize) {
        let (leaving, staying) = (self.new_cold_block(), self.target(edges[1 - side].target));
        let arguments = passing(&self.arguments(edges[1 - side]));
        match side {
            0 => self.builder.ins().brif(condition, leaving, &[], staying, &arguments),
            _ => self.builder.ins().brif(condition, staying, &arguments, leaving, &[]),
        };
        self.builder.switch_to_block(leaving);
        let arguments = self.arguments(edges[side]);
        self.jump(self.target(edges[side].target), &arguments);
    }

    pub(super) fn exit(&mut self, exit: &Exit) {
        match exit {
            Exit::Jump(edge) => {
                let arguments = self.arguments(edge);
                self.jump(self.target(edge.target), &arguments);
            }
            Exit::Branch(flag, edges) => {
                let (condition, is_negated) = self.condition(*flag);
                let edges = [is_negated, !is_negated].map(|position| &edges[usize::from(position)]);
                if let Some(side) = self.early_exit(edges) {
                    return self.leave_loop(condition, edges, side);
                }
                let [then, otherwise] = edges.map(|edge| (self.target(edge.target), passing(&self.arguments(edge))));
                self.builder.ins().brif(condition, then.0, &then.1, otherwise.0, &otherwise.1);
            }
            Exit::Return(values) => {
                let values = self.contract(values, &self.unit.conventions.results(self.id));
                let fitting = self.send(&values);
                self.builder.ins().return_(fitting);
            }
            Exit::Unreachable => _ = self.builder.ins().trap(NEVER_REACHED),
        }
    }
}
