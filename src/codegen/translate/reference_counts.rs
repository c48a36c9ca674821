//! Reference counts.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I32;
use cranelift_codegen::ir::{InstBuilder, Value};
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Symbol;

use super::Translator;
use crate::codegen::unit::Callee;
use crate::ir::{Kind, Operation};

/// Every heap object begins with its count.
const COUNT: usize = 0;

impl Translator<'_, '_, '_> {
    fn compare_count(&mut self, condition: IntCC, object: Value) -> Value {
        let count = self.load(I32, object, COUNT);
        self.builder.ins().icmp_imm_s(condition, count, 1)
    }

    pub(super) fn is_shared(&mut self, object: Value) -> Value {
        self.compare_count(IntCC::NotEqual, object)
    }

    pub(super) fn is_unshared(&mut self, object: Value) -> Value {
        self.compare_count(IntCC::Equal, object)
    }

    /// Gives the new count.
    pub(super) fn add_to_count(&mut self, object: Value, change: i64) -> Value {
        let count = self.load(I32, object, COUNT);
        let count = self.builder.ins().iadd_imm_s(count, change);
        self.store(count, object, COUNT);
        count
    }

    /// Retains or releases a value.
    pub(super) fn count(&mut self, operation: Operation, kind: Kind, value: &[Value]) {
        let done = self.new_block([]);
        let (object, free, arguments) = match kind {
            Kind::Dynamic => (value[1], Symbol::FreeDynamic, value),
            Kind::List => (value[0], Symbol::FreeList, value),
            Kind::Text => (value[0], Symbol::FreeText, value),
            _ => (value[0], Symbol::FreeBuffer, &value[..1]),
        };
        if kind == Kind::Dynamic {
            let is_scalar = self.builder.ins().icmp_imm_s(IntCC::UnsignedLessThan, value[0], i64::from(TypeId::LIST.0));
            self.leave_if(is_scalar, done);
        }
        if matches!(kind, Kind::Dynamic | Kind::List) {
            let is_empty = self.builder.ins().icmp_imm_s(IntCC::Equal, object, 0);
            self.leave_if(is_empty, done);
        }
        if operation == Operation::Retain {
            self.add_to_count(object, 1);
        } else {
            let (remaining, last) = (self.add_to_count(object, -1), self.new_cold_block());
            self.builder.ins().brif(remaining, done, &[], last, &[]);
            self.builder.switch_to_block(last);
            self.call_directly(Callee::Runtime(free), arguments);
        }
        self.jump(done, &[]);
        self.builder.switch_to_block(done);
    }
}
