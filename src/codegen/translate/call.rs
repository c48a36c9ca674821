//! Calls of the program's functions and of the runtime.

use std::mem::offset_of;

use cranelift_codegen::ir::types::{I8, I64};
use cranelift_codegen::ir::{FuncRef, InstBuilder, SourceLoc, Value};
use smallvec::smallvec;
use tpd_runtime::native::image::Context;
use tpd_runtime::native::layout::Buffer;
use tpd_runtime::native::symbol::{Effect, Symbol};

use super::{Registers, Translator};
use crate::codegen::state::THUNK_RESULT;
use crate::codegen::target;
use crate::codegen::thunk::Thunk;
use crate::codegen::unit::Callee;
use crate::ir::{Instruction, Kind, SiteId};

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

    pub(super) fn call(&mut self, instruction: &Instruction, operands: &[Value]) -> Registers {
        self.builder.set_srcloc(instruction.site.map_or_else(SourceLoc::default, |site| SourceLoc::new(site.as_u32())));
        let results = if let Some(callee) = instruction.callee() {
            self.call_directly(Callee::Program(callee), operands)
        } else {
            let [parameters, results] =
                [&instruction.arguments[1..], &instruction.results].map(|all| self.function.kinds(all));
            let signature = self.builder.import_signature(target::program_signature(&parameters, &results));
            let call = self.builder.ins().call_indirect(signature, operands[0], &operands[1..]);
            self.builder.inst_results(call).into()
        };
        self.builder.set_srcloc(SourceLoc::default());
        results
    }

    fn site_word(&mut self, site: Option<SiteId>) -> Value {
        self.word(site.map_or(0, |site| site.as_u32().into()))
    }

    pub(super) fn call_thunk(&mut self, thunk: Thunk, arguments: &[Value], site: Option<SiteId>) {
        let site = self.site_word(site);
        let arguments: Vec<_> = [site].iter().chain(arguments).map(|&word| self.reinterpret(word, Kind::Real)).collect();
        self.call_directly(Callee::Thunk(thunk), &arguments);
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
            Some((Kind::Array, buffer)) => {
                smallvec![buffer, self.builder.ins().iadd_imm_s(buffer, size_of::<Buffer>() as i64)]
            }
            Some((Kind::Dynamic, payload)) => {
                smallvec![self.load(I64, state, offset_of!(Context, result_tag)), payload]
            }
            Some((_, value)) => smallvec![value],
        }
    }
}
