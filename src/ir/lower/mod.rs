//! From the checked tree to the IR.
//!
//! An expression becomes the values of its [slots](push_slots). Every check is spelled out, and none is left out here.

mod aggregate;
mod array;
mod builtin;
mod call;
mod compare;
mod dynamic;
mod expression;
mod jump;
mod number;
mod open_array;
mod place;
mod rows;
mod sequence;
mod statement;
mod variable;

use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::fault::Failure;
use tpd_base::source::Span;
use tpd_base::types::{TypeId, Types};
use tpd_runtime::native::image::Site;
use tpd_runtime::native::layout::{Slot, push_slots};

use super::builder::Builder;
use super::{BlockId, Constant, Exit, Function, FunctionId, GlobalId, Kind, Module, Operation, SiteId, Sites};
use super::{TextId, Value, Variable, kind_of};
use crate::tree;

pub fn lower(program: &tree::Program) -> Module {
    let mut shared = Shared::new(program);
    for (id, source) in &program.functions {
        let function = shared.function(id, source);
        shared.module.functions[function_id(id)] = function;
    }
    shared.add_adapters();
    shared.add_entry();
    shared.module
}

/// The functions of the tree keep their numbers, and those the compiler makes up come after them.
fn function_id(id: tree::FunctionId) -> FunctionId {
    FunctionId::new(id.index())
}

/// What the functions of one program have in common while they are lowered.
struct Shared<'p> {
    program: &'p tree::Program,
    module: Module,
    texts: FxHashMap<String, TextId>,
    /// The slots of each global, then whether it is set.
    globals: SecondaryMap<tree::GlobalId, Vec<GlobalId>>,
    changing_globals: FxHashSet<tree::GlobalId>,
    matrices: rows::Matrices,
    runs_once: FxHashSet<tree::FunctionId>,
    /// The aggregates that are built once when the program starts, each with its function and the global that holds it.
    aggregates: Vec<(tree::FunctionId, tree::Expression, GlobalId)>,
    /// One dynamic call for each number of arguments that there is one with.
    dynamic_calls: FxHashMap<usize, SiteId>,
}

/// The context of one function.
struct Lowering<'a, 'p> {
    shared: &'a mut Shared<'p>,
    types: &'p Types,
    source_id: tree::FunctionId,
    source: &'p tree::Function,
    code: Builder<'a>,
    /// The slots of each local, then whether it is set if it can be unset.
    locals: FxHashMap<tree::LocalId, Vec<Variable>>,
    loops: Vec<Loop>,
    numbered: Vec<jump::Numbered>,
    rows: rows::RowVariables,
    /// Whether the code that is being lowered may run more than once.
    is_repeated: bool,
}

struct Loop {
    next: BlockId,
    after: BlockId,
}

impl<'p> Shared<'p> {
    fn new(program: &'p tree::Program) -> Self {
        let placeholder = |_| Function::new(String::new(), None, &[], Vec::new());
        let mut module = Module {
            types: program.types.clone(),
            functions: program.functions.keys().map(placeholder).collect(),
            entry: function_id(program.entry),
            initialiser: function_id(program.entry),
            adapters: Vec::new(),
            globals: PrimaryMap::new(),
            tables: FxHashMap::default(),
            texts: [String::new()].into_iter().collect(),
            sites: Sites::default(),
            source_names: program.functions.values().map(|function| function.name.clone()).collect(),
        };
        let mut globals = SecondaryMap::new();
        for (id, global) in &program.globals {
            let slots = slots(&program.types, global.ty).into_iter().chain([Slot::Byte]);
            globals[id] = slots.map(|slot| module.globals.push(slot)).collect();
        }
        Self {
            program,
            module,
            texts: [(String::new(), TextId::EMPTY)].into_iter().collect(),
            globals,
            changing_globals: variable::changing_globals(program),
            matrices: rows::Matrices::of(program),
            runs_once: aggregate::functions_that_run_once(program),
            aggregates: Vec::new(),
            dynamic_calls: FxHashMap::default(),
        }
    }

    fn site(&mut self, function: tree::FunctionId, span: Span) -> SiteId {
        self.module.sites.intern(Site { span, function: function.as_u32(), inlined_at: None })
    }

    fn function(&mut self, id: tree::FunctionId, source: &'p tree::Function) -> Function {
        let types = &self.program.types;
        let parameters: Vec<_> = source.parameters().flat_map(|(_, parameter)| kinds(types, parameter.ty)).collect();
        let site = self.site(id, source.span);
        let mut function = Function::new(source.name.clone(), Some(site), &parameters, kinds(types, source.result));
        let mut lowering = Lowering::new(self, id, &mut function);
        lowering.is_repeated = !lowering.shared.runs_once.contains(&id);
        let mut received = Vec::new();

        let mut values = lowering.code.enter(Function::ENTRY).into_iter();
        for (local, parameter) in source.parameters() {
            let value: Vec<_> = values.by_ref().take(slots(types, parameter.ty).len()).collect();
            lowering.assume_type(parameter.ty, &value);
            lowering.initialise(tree::Variable::Local(local), &value);
            lowering.note_possible_row(tree::Variable::Local(local));
            received.push((parameter.ty, value));
        }
        lowering.own_rows_beside_matrices(&received);
        lowering.block(&source.body);
        if source.result == TypeId::VOID {
            lowering.code.exit(Exit::Return(Vec::new()));
        } else {
            let never = lowering.code.function.flag(false);
            lowering.check(never, Failure::MissingResult, &[], source.end);
        }
        function
    }

    /// Wraps the program's entry in one that builds the constant aggregates before, and releases the globals after.
    fn add_entry(&mut self) {
        let mut function = Function::new("start".to_owned(), None, &[], Vec::new());
        let program = self.program;
        let mut lowering = Lowering::new(self, program.entry, &mut function);
        let aggregates = lowering.build_shared_aggregates();
        lowering.code.emit(Operation::Call(function_id(program.entry)), &[], &[], None);
        aggregates.into_iter().for_each(|global| _ = lowering.global_slot(Operation::TakeGlobal, global));
        for global in program.globals.keys() {
            lowering.release_global(global);
        }
        lowering.code.exit(Exit::Return(Vec::new()));
        self.module.entry = self.module.functions.push(function);
    }
}

impl<'a, 'p> Lowering<'a, 'p> {
    fn new(shared: &'a mut Shared<'p>, source_id: tree::FunctionId, function: &'a mut Function) -> Self {
        let program = shared.program;
        Self {
            shared,
            types: &program.types,
            source_id,
            source: &program.functions[source_id],
            code: Builder::at(function, Function::ENTRY),
            locals: FxHashMap::default(),
            loops: Vec::new(),
            numbered: Vec::new(),
            rows: rows::RowVariables::default(),
            is_repeated: false,
        }
    }

    fn site(&mut self, span: Span) -> SiteId {
        self.shared.site(self.source_id, span)
    }

    fn check(&mut self, flag: Value, failure: Failure, details: &[Value], span: Span) {
        let site = self.site(span);
        self.code.check(flag, failure, details, site);
    }

    fn text(&mut self, text: &str) -> Value {
        let Shared { texts, module, .. } = self.shared;
        let id = *texts.entry(text.to_owned()).or_insert_with(|| module.texts.push(text.to_owned()));
        self.code.function.intern(Constant::Text(id))
    }

    fn type_word(&mut self, ty: TypeId) -> Value {
        self.code.word(ty.0.into())
    }
}

fn slots(types: &Types, ty: TypeId) -> Vec<Slot> {
    let mut slots = Vec::new();
    push_slots(types, ty, &mut slots);
    slots
}

fn kinds(types: &Types, ty: TypeId) -> Vec<Kind> {
    slots(types, ty).into_iter().map(kind_of).collect()
}

/// Where a field lies among the slots of its record.
struct FieldSlots {
    ty: TypeId,
    value: std::ops::Range<usize>,
    /// The slot that says whether the field is set, if it can be unset.
    flag: Option<usize>,
}

fn field_slots(types: &Types, record: TypeId, position: usize) -> FieldSlots {
    let fields = types.fields(record);
    let width = |ty| slots(types, ty).len();
    let start =
        fields[..position].iter().map(|field| width(field.ty) + usize::from(types.starts_unset(field.ty))).sum();
    let ty = fields[position].ty;
    let end = start + width(ty);
    FieldSlots { ty, value: start..end, flag: types.starts_unset(ty).then_some(end) }
}
