//! The intermediate representation: SSA over machine-level values, with every check explicit.
//!
//! A record is as many values as it has slots, and an array is a reference to its elements with its lengths beside it.
//! Memory is never changed behind a value's back: a store takes an array and gives a new one, so a load depends on its
//! operands alone. Reference counts are added last, and make the store happen in place.

mod builder;
mod definitions;
pub mod flow;
mod function;
mod graph;
mod liveness;
mod loops;
mod lower;
mod nesting;
mod operation;
pub mod pass_through;
mod passes;
mod print;
mod renaming;

pub use function::{Block, BlockId, Constant, Edge, Exit, Function, Instruction, Value, Variable};
pub use graph::Graph;
pub use loops::innermost_headers;
pub use operation::{Access, Behaviour, Operation, Unset};
pub use tpd_runtime::native::symbol::Kind;

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::types::{TypeId, Types};
use tpd_runtime::native::image::Site;
use tpd_runtime::native::layout::Slot;

use self::definitions::Definitions;
use self::renaming::Renaming;
use crate::tree;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(u32);
entity_impl!(FunctionId, "f");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SiteId(u32);
entity_impl!(SiteId, "site");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TextId(u32);
entity_impl!(TextId, "text");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GlobalId(u32);
entity_impl!(GlobalId, "global");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Optimisation {
    None,
    Full,
}

pub struct Module {
    pub types: Types,
    pub functions: PrimaryMap<FunctionId, Function>,
    pub entry: FunctionId,
    /// The entry of the source program, which sets the globals. It runs once.
    initialiser: FunctionId,
    /// For each function type that a dynamic call may meet, the function that unboxes the arguments and makes the call.
    pub adapters: Vec<(TypeId, FunctionId)>,
    /// One for each slot of each global variable.
    pub globals: PrimaryMap<GlobalId, Slot>,
    /// The elements of those that hold a constant array of scalars.
    tables: Tables,
    pub texts: PrimaryMap<TextId, String>,
    pub sites: Sites,
    /// The names of the source's functions, which sites refer to.
    pub source_names: Vec<String>,
}

type Tables = FxHashMap<GlobalId, Vec<Constant>>;

/// The places where a program can fail or call, each stored once.
#[derive(Default)]
pub struct Sites {
    pub all: PrimaryMap<SiteId, Site>,
    ids: FxHashMap<Site, SiteId>,
}

pub fn build(program: &tree::Program, optimisation: Optimisation) -> Module {
    let mut module = lower::lower(program);
    passes::run(&mut module, optimisation);
    module
}

impl Sites {
    fn intern(&mut self, site: Site) -> SiteId {
        *self.ids.entry(site).or_insert_with(|| self.all.push(site))
    }

    /// What `site` becomes when its machine function is inlined at `call`.
    fn inlined(&mut self, site: SiteId, call: SiteId) -> SiteId {
        let site = self.all[site];
        let outer = site.inlined_at.map_or(call, |outer| self.inlined(SiteId(outer), call));
        self.intern(Site { inlined_at: Some(outer.0), ..site })
    }
}

impl Module {
    /// The functions that the program can reach, each after the functions it names, recursion aside.
    pub fn reachable(&self) -> Vec<FunctionId> {
        let roots = [self.entry].into_iter().chain(self.adapters.iter().map(|&(_, adapter)| adapter));
        graph::postorder(roots, self.functions.len(), |id| self.functions[id].references())
    }

    /// The functions that can be called through a value, and so must keep the usual way of being called.
    fn function_values(&self) -> FxHashSet<FunctionId> {
        self.values_among(&self.reachable())
    }

    fn values_among(&self, reachable: &[FunctionId]) -> FxHashSet<FunctionId> {
        let addresses = reachable.iter().flat_map(|&id| self.functions[id].addresses());
        addresses.chain(self.adapters.iter().map(|&(_, adapter)| adapter)).collect()
    }
}

/// The kind of value that a slot is loaded as.
pub fn kind_of(slot: Slot) -> Kind {
    match slot {
        Slot::Word | Slot::Character => Kind::Word,
        Slot::Real => Kind::Real,
        Slot::Byte => Kind::Flag,
        Slot::List => Kind::List,
        Slot::Text => Kind::Text,
        Slot::Array => Kind::Array,
        Slot::Dynamic => Kind::Dynamic,
    }
}

/// Whether values of this kind may hold a reference count.
pub fn is_counted(kind: Kind) -> bool {
    !matches!(kind, Kind::Word | Kind::Real | Kind::Flag | Kind::Words | Kind::Reals)
}
