//! Small functions through which rare paths reach the runtime.
//!
//! A thunk takes a site before the runtime function's own arguments, and records it. It preserves every register, so a
//! rare call in a loop does not push the loop's values out to the stack. Its arguments come in the registers for
//! reals, since demanding particular integer registers would make the loop shuffle its own. It leaves its result at
//! [`THUNK_RESULT`].

use std::mem::offset_of;

use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{InstBuilder, MemFlagsData, Signature, Type};
use cranelift_codegen::isa::CallConv;
use cranelift_frontend::FunctionBuilder;
use tpd_runtime::native::image::Context;
use tpd_runtime::native::symbol::Symbol;

use super::state::THUNK_RESULT;
use super::target;
use super::unit::{Callee, Unit};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Thunk {
    Plain(Symbol),
    /// For a function of a buffer and the address of an integer in it. The address comes as a base, an index and a
    /// displacement, so that the usual path need not compute it.
    Element(Symbol),
}

impl Thunk {
    pub fn name(self) -> String {
        let (Self::Plain(symbol) | Self::Element(symbol)) = self;
        format!("{}.thunk", symbol.signature().name)
    }

    /// The types of the site and the arguments.
    fn parameters(self) -> Vec<Type> {
        let parameters = match self {
            Self::Plain(symbol) => target::runtime_registers(symbol).0,
            Self::Element(_) => vec![I64; 4],
        };
        [&[I64], &parameters[..]].concat()
    }

    pub fn signature(self) -> Signature {
        target::signature(CallConv::PreserveAll, &vec![F64; self.parameters().len()], &[])
    }

    pub fn build(self, unit: &mut Unit, builder: &mut FunctionBuilder) {
        let flags = MemFlagsData::trusted();
        let mut arguments = builder.block_params(builder.current_block().expect("a function has an entry")).to_vec();
        for (argument, ty) in arguments.iter_mut().zip(self.parameters()) {
            *argument = builder.ins().bitcast(ty, MemFlagsData::new(), *argument);
        }
        let (site, state) = (arguments.remove(0), unit.address_of(builder, unit.state.id));
        let own_frame = builder.ins().get_frame_pointer(I64);
        let frame = builder.ins().load(I64, flags, own_frame, 0);
        builder.ins().store(flags, site, state, offset_of!(Context, site) as i32);
        builder.ins().store(flags, frame, state, offset_of!(Context, frame) as i32);
        let symbol = match self {
            Self::Plain(symbol) => symbol,
            Self::Element(symbol) => {
                let distance = builder.ins().imul_imm_s(arguments[2], size_of::<i64>() as i64);
                let distance = builder.ins().iadd(distance, arguments[3]);
                arguments = vec![arguments[0], builder.ins().iadd(arguments[1], distance)];
                symbol
            }
        };
        if let Some(result) = unit.call(builder, Callee::Runtime(symbol), &arguments) {
            builder.ins().store(flags, result, state, THUNK_RESULT as i32);
        }
        builder.ins().return_(&[]);
    }
}
