//! The memory through which the arguments or the results of a call pass when they are too many for its signature.
//!
//! One area serves the whole program. The sender writes it just before the call or the return and the receiver reads
//! it at once, so no two calls ever need it at the same time.

use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Type, Value};
use cranelift_frontend::FunctionBuilder;
use cranelift_module::{DataDescription, DataId, Module};

use super::VALID;
use super::target::MOST_IN_SIGNATURE;

/// Each value has a word of its own.
const STRIDE: usize = 8;

#[derive(Default)]
pub struct OverflowArea {
    /// `None` while no call has needed it.
    id: Option<DataId>,
    size: usize,
}

impl OverflowArea {
    /// Stores the values that do not fit in a signature, and gives those that do.
    pub fn send<'v>(
        &mut self,
        output: &mut dyn Module,
        builder: &mut FunctionBuilder,
        values: &'v [Value],
    ) -> &'v [Value] {
        let (fitting, rest) = values.split_at(values.len().min(MOST_IN_SIGNATURE));
        if !rest.is_empty() {
            let area = self.address(output, builder, rest.len());
            for (&value, offset) in rest.iter().zip((0..).step_by(STRIDE)) {
                builder.ins().store(MemFlagsData::trusted(), value, area, offset);
            }
        }
        fitting
    }

    /// Gives values of all these types: first those that came in the signature, then those that were stored.
    pub fn receive(
        &mut self,
        output: &mut dyn Module,
        builder: &mut FunctionBuilder,
        fitting: &[Value],
        types: &[Type],
    ) -> Vec<Value> {
        let (mut values, rest) = (fitting.to_vec(), &types[fitting.len()..]);
        if !rest.is_empty() {
            let (area, offsets) = (self.address(output, builder, rest.len()), (0..).step_by(STRIDE));
            values.extend(
                rest.iter()
                    .zip(offsets)
                    .map(|(&ty, offset)| builder.ins().load(ty, MemFlagsData::trusted(), area, offset)),
            );
        }
        values
    }

    fn address(&mut self, output: &mut dyn Module, builder: &mut FunctionBuilder, count: usize) -> Value {
        self.size = self.size.max(count * STRIDE);
        let id = *self.id.get_or_insert_with(|| output.declare_anonymous_data(true, false).expect(VALID));
        let symbol = output.declare_data_in_func(id, builder.func);
        builder.ins().symbol_value(I64, symbol)
    }

    /// Called once every function is made, when the widest call is known.
    pub fn define(&self, output: &mut dyn Module) {
        if let Some(id) = self.id {
            let mut data = DataDescription::new();
            data.define_zeroinit(self.size);
            data.set_align(STRIDE as u64);
            output.define_data(id, &data).expect(VALID);
        }
    }
}
