//! The processor to generate code for, and how values and calls look on it.

use cranelift_codegen::ir::types::{F64, F64X2, I8, I64, I64X2};
use cranelift_codegen::ir::{AbiParam, Signature, Type};
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use tpd_runtime::native::symbol::Symbol;

use super::VALID;
use super::convention::Passing;
use crate::ir::{Kind, Optimisation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cpu {
    /// Any processor of this machine's architecture.
    Baseline,
    Native,
}

pub fn isa(cpu: Cpu, optimisation: Optimisation) -> OwnedTargetIsa {
    let mut flags = settings::builder();
    for (name, value) in [
        ("opt_level", if optimisation == Optimisation::Full { "speed" } else { "none" }),
        ("enable_verifier", if cfg!(debug_assertions) { "true" } else { "false" }),
        // The list of calls in a message is read from the chain of frame pointers.
        ("preserve_frame_pointers", "true"),
        ("enable_multi_ret_implicit_sret", "true"),
        ("unwind_info", "false"),
        // A frame larger than a page touches each of its pages in turn, and so cannot jump over the stack's guard page.
        ("enable_probestack", "true"),
        ("probestack_strategy", "inline"),
    ] {
        flags.set(name, value).expect(VALID);
    }
    let builder = cranelift_native::builder_with_options(cpu == Cpu::Native);
    builder.expect("Cranelift was built for this machine").finish(settings::Flags::new(flags)).expect(VALID)
}

/// The registers that a value takes: an array's buffer and first element, or a dynamic value's tag and payload.
pub fn registers(kind: Kind) -> &'static [Type] {
    match kind {
        Kind::Word | Kind::List | Kind::Text => &[I64],
        Kind::Real => &[F64],
        Kind::Flag => &[I8],
        Kind::Words => &[I64X2],
        Kind::Reals => &[F64X2],
        Kind::Array | Kind::Dynamic => &[I64, I64],
    }
}

pub fn signature(convention: CallConv, parameters: &[Type], results: &[Type]) -> Signature {
    let describe = |types: &[Type]| types.iter().copied().map(AbiParam::new).collect();
    Signature { params: describe(parameters), returns: describe(results), call_conv: convention }
}

/// A call passes at most this many registers' worth of arguments, and as many of results, in Cranelift's way. The rest
/// go through the [overflow area](super::overflow), since Cranelift limits the size of the arguments on the stack.
pub const MOST_IN_SIGNATURE: usize = 32;

pub fn flatten(values: &[Passing]) -> Vec<Type> {
    values.iter().flat_map(|passing| passing.registers()).copied().collect()
}

/// How the program's own functions are called. This convention returns up to eight values in registers.
pub fn program_signature(parameters: &[Passing], results: &[Passing]) -> Signature {
    let [parameters, results] = [parameters, results].map(|values| {
        let mut types = flatten(values);
        types.truncate(MOST_IN_SIGNATURE);
        types
    });
    signature(CallConv::Tail, &parameters, &results)
}

/// The parameters and the result of a runtime function, which widens flags and returns one register at most.
pub fn runtime_registers(symbol: Symbol) -> (Vec<Type>, Option<Type>) {
    let widen = |&ty: &Type| if ty == I8 { I64 } else { ty };
    let signature = symbol.signature();
    let parameters = signature.parameters.iter().flat_map(|parameter| registers(parameter.kind)).map(widen);
    (parameters.collect(), signature.result.map(|kind| widen(&registers(kind)[0])))
}
