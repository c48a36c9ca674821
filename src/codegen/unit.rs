//! One program on its way into a Cranelift module: what its functions share.

use std::fmt::Write;

use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{FuncRef, Function, InstBuilder, Signature, Type, Value};
use cranelift_codegen::{CompiledCode, Context};
use cranelift_entity::SecondaryMap;
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_module::{DataId, FuncId, Linkage, Module};
use rustc_hash::FxHashMap;
use tpd_runtime::native::symbol::Symbol;

use super::convention::Conventions;
use super::overflow::OverflowArea;
use super::state::State;
use super::thunk::Thunk;
use super::{Job, VALID, target, translate};
use crate::ir::FunctionId;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Listing {
    Clif,
    Assembly,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    /// The runtime is linked in beside the code.
    Object,
    /// The runtime may be anywhere in the address space.
    Memory,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Callee {
    Program(FunctionId),
    Runtime(Symbol),
    Thunk(Thunk),
}

pub struct Unit<'a> {
    pub job: &'a Job<'a>,
    pub output: &'a mut dyn Module,
    pub state: State,
    pub conventions: Conventions<'a>,
    pub overflow: OverflowArea,
    pub listed: String,
    pub destination: Destination,
    listing: Option<Listing>,
    declared: FxHashMap<Callee, FuncId>,
    undefined_thunks: Vec<Thunk>,
    /// Kept between functions for the sake of their allocations.
    contexts: Option<(Context, FunctionBuilderContext)>,
}

/// The offset of each return address in a function, with the site of that call.
pub type Returns = Vec<(u32, u32)>;

impl<'a> Unit<'a> {
    pub fn new(job: &'a Job, output: &'a mut dyn Module, destination: Destination, listing: Option<Listing>) -> Self {
        Self {
            job,
            state: State::new(output),
            conventions: Conventions::of(job.module),
            overflow: OverflowArea::default(),
            output,
            listed: String::new(),
            destination,
            listing,
            declared: FxHashMap::default(),
            undefined_thunks: Vec::new(),
            contexts: None,
        }
    }

    /// Defines every function and all data, and gives the program's image.
    pub fn compile(&mut self) -> DataId {
        let module = self.job.module;
        let functions = module.reachable();
        let mut returns = SecondaryMap::new();
        for &id in &functions {
            let declared = self.declare(Callee::Program(id));
            returns[id] = self.define(declared, |unit, builder| translate::function(unit, builder, id));
        }
        while let Some(thunk) = self.undefined_thunks.pop() {
            let declared = self.declare(Callee::Thunk(thunk));
            self.define(declared, |unit, builder| thunk.build(unit, builder));
        }
        self.overflow.define(self.output);
        let functions = functions.into_iter().map(|id| (id, std::mem::take(&mut returns[id]))).collect();
        self.define_image(functions)
    }

    pub fn declare(&mut self, callee: Callee) -> FuncId {
        if let Some(&id) = self.declared.get(&callee) {
            return id;
        }
        let (name, linkage, signature) = match callee {
            Callee::Program(id) => {
                let function = &self.job.module.functions[id];
                let signature =
                    target::program_signature(&self.conventions.parameters(id), &self.conventions.results(id));
                (format!("{}.{}", function.name, id.as_u32()), Linkage::Local, signature)
            }
            Callee::Runtime(symbol) => {
                let (parameters, result) = target::runtime_registers(symbol);
                let signature = self.c_signature(&parameters, result.as_slice());
                (symbol.signature().name.to_owned(), Linkage::Import, signature)
            }
            Callee::Thunk(thunk) => {
                self.undefined_thunks.push(thunk);
                (thunk.name(), Linkage::Local, thunk.signature())
            }
        };
        let id = self.output.declare_function(&name, linkage, &signature).expect(VALID);
        self.declared.insert(callee, id);
        id
    }

    pub fn c_signature(&self, parameters: &[Type], results: &[Type]) -> Signature {
        target::signature(self.output.isa().default_call_conv(), parameters, results)
    }

    pub fn import(&mut self, id: FuncId, function: &mut Function) -> FuncRef {
        let reference = self.output.declare_func_in_func(id, function);
        function.dfg.ext_funcs[reference].colocated |= self.destination == Destination::Object;
        reference
    }

    /// For the small functions that the code generator makes up.
    pub fn call(&mut self, builder: &mut FunctionBuilder, callee: Callee, arguments: &[Value]) -> Option<Value> {
        let id = self.declare(callee);
        let reference = self.import(id, builder.func);
        let call = builder.ins().call(reference, arguments);
        builder.inst_results(call).first().copied()
    }

    pub fn address_of(&mut self, builder: &mut FunctionBuilder, data: DataId) -> Value {
        let symbol = self.output.declare_data_in_func(data, builder.func);
        builder.ins().symbol_value(I64, symbol)
    }

    /// `build` starts in the entry block, which has the function's parameters.
    pub fn define(&mut self, id: FuncId, build: impl FnOnce(&mut Self, &mut FunctionBuilder)) -> Returns {
        let (mut context, mut scratch) = self.contexts.take().unwrap_or_else(|| (Context::new(), Default::default()));
        context.clear();
        let declaration = self.output.declarations().get_function_decl(id);
        let name = declaration.linkage_name(id).into_owned();
        context.func.signature = declaration.signature.clone();

        let mut builder = FunctionBuilder::new(&mut context.func, &mut scratch);
        let entry = builder.create_block();
        builder.append_block_params_for_function_params(entry);
        builder.switch_to_block(entry);
        build(self, &mut builder);
        builder.seal_all_blocks();
        builder.finalize(self.output.target_config());

        context.set_disasm(self.listing == Some(Listing::Assembly));
        if let Err(error) = self.output.define_function(id, &mut context) {
            panic!("{VALID}, but in {name}: {error:?}");
        }
        let code = context.compiled_code().expect(VALID);
        let _ = match self.listing {
            Some(Listing::Clif) => writeln!(self.listed, "; {name} is u0:{}\n{}", id.as_u32(), context.func.display()),
            Some(Listing::Assembly) => writeln!(self.listed, "{name}:\n{}", code.vcode.as_deref().unwrap_or_default()),
            None => Ok(()),
        };
        let returns = returns(code);
        self.contexts = Some((context, scratch));
        returns
    }
}

/// A call of the source program has its site as its source location, and nothing else has one.
fn returns(code: &CompiledCode) -> Returns {
    let locations = code.buffer.get_srclocs_sorted();
    let site = |address: u32| {
        let location = locations.get(locations.partition_point(|location| location.end < address))?;
        (location.start < address && !location.loc.is_default()).then(|| (address, location.loc.bits()))
    };
    code.buffer.call_sites().filter_map(|call| site(call.ret_addr)).collect()
}
