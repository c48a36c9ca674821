//! Loads and stores of fields and slots.

use cranelift_codegen::ir::types::{F64, I8, I64};
use cranelift_codegen::ir::{InstBuilder, InstructionData, MemFlagsData, StackSlotData, StackSlotKind, Type, Value};
use smallvec::smallvec;
use tpd_runtime::native::layout::Slot;

use super::{Registers, Translator};
use crate::ir::Kind;

pub const TRUSTED: MemFlagsData = MemFlagsData::trusted();

impl Translator<'_, '_, '_> {
    /// The address of the program's writable data.
    pub(super) fn state(&mut self) -> Value {
        self.builder.ins().symbol_value(I64, self.state)
    }

    pub(super) fn in_state(&mut self, offset: usize) -> Value {
        let state = self.state();
        self.builder.ins().iadd_imm_s(state, offset as i64)
    }

    /// The address of new room on the stack.
    pub(super) fn frame(&mut self, size: u32) -> Value {
        let slot = self.builder.create_sized_stack_slot(StackSlotData::new(StackSlotKind::ExplicitSlot, size, 3));
        self.builder.ins().stack_addr(I64, slot, 0)
    }

    pub(super) fn load(&mut self, ty: Type, object: Value, field: usize) -> Value {
        self.builder.ins().load(ty, TRUSTED, object, field as i32)
    }

    pub(super) fn store(&mut self, value: Value, object: Value, field: usize) {
        self.builder.ins().store(TRUSTED, value, object, field as i32);
    }

    pub(super) fn scaled(&mut self, base: Value, index: Value, stride: u32) -> Value {
        let graph = &self.builder.func.dfg;
        let definition = graph.value_def(index).inst().map(|inst| graph.insts[inst]);
        if matches!(definition, Some(InstructionData::UnaryImm { imm, .. }) if imm.bits() == 0) {
            return base;
        }
        let distance = self.builder.ins().imul_imm_s(index, i64::from(stride));
        self.builder.ins().iadd(base, distance)
    }

    pub(super) fn load_slot(&mut self, slot: Slot, base: Value, offset: i32) -> Registers {
        let mut load = |ty, offset| self.builder.ins().load(ty, TRUSTED, base, offset);
        match slot {
            Slot::Word | Slot::List | Slot::Text => smallvec![load(I64, offset)],
            Slot::Real => smallvec![load(F64, offset)],
            Slot::Byte => smallvec![load(I8, offset)],
            Slot::Array => smallvec![load(I64, offset), load(I64, offset + 8)],
            Slot::Dynamic => smallvec![load(I64, offset + 8), load(I64, offset)],
            Slot::Character => smallvec![self.builder.ins().uload32(TRUSTED, base, offset)],
        }
    }

    pub(super) fn store_slot(&mut self, slot: Slot, value: &[Value], base: Value, offset: i32) {
        let offsets = match slot {
            Slot::Character => {
                self.builder.ins().istore32(TRUSTED, value[0], base, offset);
                return;
            }
            Slot::Dynamic => [offset + 8, offset],
            _ => [offset, offset + 8],
        };
        for (&part, offset) in value.iter().zip(offsets) {
            self.builder.ins().store(TRUSTED, part, base, offset);
        }
    }

    /// The bits of a scalar, widened with zeros.
    pub(super) fn as_word(&mut self, value: Value) -> Value {
        match self.builder.func.dfg.value_type(value) {
            I64 => value,
            F64 => self.builder.ins().bitcast(I64, MemFlagsData::new(), value),
            _ => self.builder.ins().uextend(I64, value),
        }
    }

    /// The same word, which Cranelift neither computes again in each block that uses it nor looks into.
    pub(super) fn opaque(&mut self, word: Value) -> Value {
        self.builder.ins().bitcast(I64, MemFlagsData::new(), word)
    }

    /// The reverse of [`as_word`](Self::as_word).
    pub(super) fn reinterpret(&mut self, word: Value, kind: Kind) -> Value {
        match kind {
            Kind::Real => self.builder.ins().bitcast(F64, MemFlagsData::new(), word),
            Kind::Flag => self.builder.ins().ireduce(I8, word),
            _ => word,
        }
    }
}
