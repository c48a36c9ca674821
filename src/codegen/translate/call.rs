//! Calls of the program's functions and of the runtime.

use std::mem::offset_of;

use cranelift_codegen::ir::types::{F64, I8, I64};
use cranelift_codegen::ir::{
    FuncRef, InstBuilder, InstructionData, Opcode, SourceLoc, StackSlotData, StackSlotKind, Value,
};
use smallvec::smallvec;
use tpd_runtime::native::image::Context;
use tpd_runtime::native::layout::Buffer;
use tpd_runtime::native::symbol::{Effect, Symbol};

use super::{Registers, Translator};
use crate::codegen::convention::Passing;
use crate::codegen::state::THUNK_RESULT;
use crate::codegen::target;
use crate::codegen::thunk::Thunk;
use crate::codegen::unit::Callee;
use crate::ir::{self, Instruction, Kind, SiteId};

impl Translator<'_, '_, '_> {
    pub(super) fn callee(&mut self, callee: Callee) -> FuncRef {
        *self.callees.entry(callee).or_insert_with(|| {
            let id = self.unit.declare(callee);
            self.unit.import(id, self.builder.func)
        })
    }

    pub(super) fn call_directly(&mut self, callee: Callee, arguments: &[Value]) -> Registers {
        let reference = self.callee(callee);
        let call = self.builder.ins().call(reference, arguments);
        self.builder.inst_results(call).into()
    }

    pub(super) fn call(&mut self, instruction: &Instruction) -> Registers {
        let callee = instruction.callee();
        let arguments = &instruction.arguments[usize::from(callee.is_none())..];
        let in_full = |values: &[ir::Value]| self.function.kinds(values).into_iter().map(Passing::Full).collect();
        let (parameters, results) = match callee {
            Some(callee) => (self.unit.conventions.parameters(callee), self.unit.conventions.results(callee)),
            None => (in_full(arguments), in_full(&instruction.results)),
        };
        let address = callee.is_none().then(|| self.value(instruction.arguments[0])[0]);
        let registers = self.contract(arguments, &parameters);
        let fitting = self.send(&registers);
        self.builder.set_srcloc(instruction.site.map_or_else(SourceLoc::default, |site| SourceLoc::new(site.as_u32())));
        let returned = if let Some(callee) = callee {
            self.call_directly(Callee::Program(callee), fitting)
        } else {
            let signature = self.builder.import_signature(target::program_signature(&parameters, &results));
            let call = self.builder.ins().call_indirect(signature, address.expect("the call is indirect"), fitting);
            self.builder.inst_results(call).into()
        };
        self.builder.set_srcloc(SourceLoc::default());
        let returned = self.receive(&returned, &results);
        self.expand(&returned, &results, arguments)
    }

    /// How these values of this function are passed to it or to its blocks.
    pub(super) fn passing(&self, values: &[ir::Value]) -> Vec<Passing> {
        self.unit.conventions.values(self.id, values)
    }

    /// The registers that carry these values.
    pub(super) fn contract(&mut self, values: &[ir::Value], passing: &[Passing]) -> Registers {
        let carried = |(&value, passing): (_, &Passing)| self.value(value).into_iter().take(passing.registers().len());
        values.iter().zip(passing).flat_map(carried).collect()
    }

    /// The reverse: all the registers of the values that came in these. They may be results of a call with `arguments`.
    pub(super) fn expand(&mut self, mut carried: &[Value], passing: &[Passing], arguments: &[ir::Value]) -> Registers {
        let mut all = Registers::new();
        for &passing in passing {
            let own;
            (own, carried) = carried.split_at(passing.registers().len());
            all.extend(match passing {
                Passing::Full(_) => own.into(),
                Passing::Buffer => self.whole_array(own[0]),
                Passing::Argument(position) => self.value(arguments[position]),
            });
        }
        all
    }

    /// An address as a base and a displacement. The first element of a whole array would otherwise take a register
    /// throughout a loop for the sake of its rare paths.
    pub(super) fn split_address(&mut self, buffer: Value, address: Value) -> (Value, i64) {
        let graph = &self.builder.func.dfg;
        let definition = |value| graph.value_def(value).inst().map(|inst| graph.insts[inst]);
        if let Some(InstructionData::Binary { opcode: Opcode::Iadd, args: [base, distance] }) = definition(address)
            && let Some(InstructionData::UnaryImm { imm, .. }) = definition(distance)
            && base == buffer
        {
            return (buffer, imm.bits());
        }
        (address, 0)
    }

    pub(super) fn whole_array(&mut self, buffer: Value) -> Registers {
        smallvec![buffer, self.builder.ins().iadd_imm_s(buffer, size_of::<Buffer>() as i64)]
    }

    /// Of the arguments or the results of a call, gives those that go in its signature.
    pub(super) fn send<'v>(&mut self, registers: &'v [Value]) -> &'v [Value] {
        self.unit.overflow.send(self.unit.output, self.builder, registers)
    }

    /// The reverse: all the registers that carry some values, given those that came in the signature.
    pub(super) fn receive(&mut self, fitting: &[Value], passing: &[Passing]) -> Registers {
        let types = target::flatten(passing);
        self.unit.overflow.receive(self.unit.output, self.builder, fitting, &types).into()
    }

    fn site_word(&mut self, site: Option<SiteId>) -> Value {
        self.word(site.map_or(0, |site| site.as_u32().into()))
    }

    pub(super) fn call_thunk(&mut self, thunk: Thunk, arguments: &[Value], site: Option<SiteId>) {
        self.call_thunk_from(true, thunk, arguments, site);
    }

    /// A path that never comes back is in no loop, and nothing is hoisted from it.
    pub(super) fn call_thunk_from(
        &mut self,
        comes_back: bool,
        thunk: Thunk,
        arguments: &[Value],
        site: Option<SiteId>,
    ) {
        let site = self.site_word(site);
        let arguments: Vec<_> =
            [site].iter().chain(arguments).map(|&word| self.in_real_register(word, comes_back)).collect();
        self.call_directly(Callee::Thunk(thunk), &arguments);
    }

    /// Goes through memory, because Cranelift would hoist a plain move, or a constant, from a rare path to before its loop.
    fn in_real_register(&mut self, value: Value, comes_back: bool) -> Value {
        let graph = &self.builder.func.dfg;
        if graph.value_type(value) == F64 {
            return value;
        }
        if let Some(InstructionData::UnaryImm { imm, .. }) = graph.value_def(value).inst().map(|inst| graph.insts[inst])
            && !comes_back
        {
            return self.builder.ins().f64const(f64::from_bits(imm.bits() as u64));
        }
        let slot = StackSlotData::new(StackSlotKind::ExplicitSlot, 8, 3);
        let slot = *self.transfer.get_or_insert_with(|| self.builder.create_sized_stack_slot(slot));
        let address = self.builder.ins().stack_addr(I64, slot, 0);
        self.store(value, address, 0);
        self.load(F64, address, 0)
    }

    pub(super) fn call_runtime(&mut self, symbol: Symbol, operands: &[Value], site: Option<SiteId>) -> Registers {
        let signature = symbol.signature();
        let widen = |&operand: &Value| match self.builder.func.dfg.value_type(operand) {
            I8 => self.as_word(operand),
            _ => operand,
        };
        let arguments: Vec<_> = operands.iter().map(widen).collect();
        let state = self.state();
        let result = if self.is_cold {
            self.call_thunk(Thunk::Plain(symbol), &arguments, site);
            target::runtime_registers(symbol).1.map(|ty| self.load(ty, state, THUNK_RESULT))
        } else {
            if signature.effect != Effect::Plain {
                let (site, frame) = (self.site_word(site), self.builder.ins().get_frame_pointer(I64));
                self.store(site, state, offset_of!(Context, site));
                self.store(frame, state, offset_of!(Context, frame));
            }
            self.call_directly(Callee::Runtime(symbol), &arguments).first().copied()
        };
        match signature.result.zip(result) {
            None => Registers::new(),
            Some((Kind::Flag, word)) => smallvec![self.reinterpret(word, Kind::Flag)],
            Some((Kind::Array, buffer)) => self.whole_array(buffer),
            Some((Kind::Dynamic, payload)) => {
                smallvec![self.load(I64, state, offset_of!(Context, result_tag)), payload]
            }
            Some((_, value)) => smallvec![value],
        }
    }
}
