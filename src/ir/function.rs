//! Functions, blocks and values.

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{FunctionId, Graph, Kind, Operation, Renaming, SiteId, TextId, is_counted};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(u32);
entity_impl!(Value, "v");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BlockId(u32);
entity_impl!(BlockId, "b");

/// A place that can be set many times. Lowering and the passes that copy blocks use variables, and `promote_variables` turns
/// them into values.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(u32);
entity_impl!(Variable, "x");

#[derive(Clone, Default)]
pub struct Function {
    pub name: String,
    /// Where runaway recursion is noticed. Functions that the compiler makes up have none.
    pub site: Option<SiteId>,
    /// If its body was cut into pieces, the bytes of stack that they share. It checks that they fit, and so
    /// is never inlined.
    pub shared_frame: Option<u32>,
    /// For each parameter, whether the caller keeps its reference for the length of the call.
    pub borrows: Vec<bool>,
    /// Parameters that may not be borrowed, because the function has to let go of them to change another in place.
    pub must_own: Vec<Value>,
    pub results: Vec<Kind>,
    /// Nothing jumps to the first, whose parameters are the function's.
    pub blocks: PrimaryMap<BlockId, Block>,
    pub variables: PrimaryMap<Variable, Kind>,
    values: PrimaryMap<Value, (Kind, Option<Constant>)>,
    constants: FxHashMap<Constant, Value>,
}

#[derive(Clone, Default)]
pub struct Block {
    pub parameters: Vec<Value>,
    pub instructions: Vec<Instruction>,
    pub exit: Exit,
    pub is_cold: bool,
}

#[derive(Clone)]
pub struct Instruction {
    pub operation: Operation,
    pub arguments: SmallVec<[Value; 4]>,
    pub results: SmallVec<[Value; 2]>,
    /// Where a failure is reported. An operation that has a check and no site is known to pass it.
    pub site: Option<SiteId>,
}

#[derive(Clone, Default)]
pub enum Exit {
    Jump(Edge),
    /// Takes the first edge if the flag is set.
    Branch(Value, [Edge; 2]),
    Return(Vec<Value>),
    #[default]
    Unreachable,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Edge {
    pub target: BlockId,
    pub arguments: Vec<Value>,
}

/// A value that no instruction defines, and that is available everywhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Word(i64),
    /// The bits of the real.
    Real(u64),
    Flag(bool),
    EmptyList,
    Text(TextId),
    Function(FunctionId),
    /// The dynamic value with the void tag.
    Void,
    /// Stands for an array variable on a path that has not declared it yet.
    NoArray,
}

impl Constant {
    pub fn kind(self) -> Kind {
        match self {
            Self::Word(_) | Self::Function(_) => Kind::Word,
            Self::Real(_) => Kind::Real,
            Self::Flag(_) => Kind::Flag,
            Self::EmptyList => Kind::List,
            Self::Text(_) => Kind::Text,
            Self::Void => Kind::Dynamic,
            Self::NoArray => Kind::Array,
        }
    }

    /// What a variable of this kind holds while it is unset.
    pub fn initial(kind: Kind) -> Self {
        match kind {
            Kind::Word => Self::Word(0),
            Kind::Real => Self::Real(0),
            Kind::Flag => Self::Flag(false),
            Kind::List => Self::EmptyList,
            Kind::Text => Self::Text(TextId::EMPTY),
            Kind::Array => Self::NoArray,
            Kind::Dynamic => Self::Void,
            Kind::Words | Kind::Reals => unreachable!("no variable holds a vector"),
        }
    }
}

impl TextId {
    /// The first text of every module.
    pub const EMPTY: Self = Self(0);
}

impl Function {
    pub const ENTRY: BlockId = BlockId(0);

    pub fn new(name: String, site: Option<SiteId>, parameters: &[Kind], results: Vec<Kind>) -> Self {
        let mut function = Self {
            name,
            site,
            shared_frame: None,
            borrows: vec![false; parameters.len()],
            must_own: Vec::new(),
            results,
            blocks: PrimaryMap::new(),
            variables: PrimaryMap::new(),
            values: PrimaryMap::new(),
            constants: FxHashMap::default(),
        };
        function.new_block(parameters);
        function
    }

    pub fn parameters(&self) -> &[Value] {
        &self.blocks[Self::ENTRY].parameters
    }

    pub fn new_value(&mut self, kind: Kind) -> Value {
        self.values.push((kind, None))
    }

    pub fn new_block(&mut self, parameters: &[Kind]) -> BlockId {
        let parameters = parameters.iter().map(|&kind| self.new_value(kind)).collect();
        self.blocks.push(Block { parameters, ..Block::default() })
    }

    pub fn intern(&mut self, constant: Constant) -> Value {
        *self.constants.entry(constant).or_insert_with(|| self.values.push((constant.kind(), Some(constant))))
    }

    pub fn word(&mut self, word: i64) -> Value {
        self.intern(Constant::Word(word))
    }

    pub fn flag(&mut self, flag: bool) -> Value {
        self.intern(Constant::Flag(flag))
    }

    pub fn kind(&self, value: Value) -> Kind {
        self.values[value].0
    }

    pub fn kinds(&self, values: &[Value]) -> Vec<Kind> {
        values.iter().map(|&value| self.kind(value)).collect()
    }

    pub fn is_counted(&self, value: Value) -> bool {
        is_counted(self.kind(value))
    }

    pub fn constant(&self, value: Value) -> Option<Constant> {
        self.values[value].1
    }

    /// Includes those that are no longer used.
    pub fn constants(&self) -> impl Iterator<Item = (Constant, Value)> {
        self.constants.iter().map(|(&constant, &value)| (constant, value))
    }

    pub fn value_count(&self) -> usize {
        self.values.len()
    }

    pub fn as_word(&self, value: Value) -> Option<i64> {
        if let Some(Constant::Word(word)) = self.constant(value) { Some(word) } else { None }
    }

    pub fn as_flag(&self, value: Value) -> Option<bool> {
        if let Some(Constant::Flag(flag)) = self.constant(value) { Some(flag) } else { None }
    }

    pub fn instructions(&self) -> impl Iterator<Item = &Instruction> {
        self.blocks.values().flat_map(|block| &block.instructions)
    }

    /// The functions whose addresses this one takes.
    pub fn addresses(&self) -> impl Iterator<Item = FunctionId> {
        // Most functions name none, and their blocks need not be searched.
        let names_any = self.constants.keys().any(|constant| matches!(constant, Constant::Function(_)));
        let blocks = self.blocks.values().take_while(move |_| names_any);
        blocks.flat_map(Block::uses).filter_map(|value| match self.constant(value) {
            Some(Constant::Function(id)) => Some(id),
            _ => None,
        })
    }

    pub fn calls(&self) -> impl Iterator<Item = (FunctionId, &Instruction)> {
        self.instructions().filter_map(|instruction| Some((instruction.callee()?, instruction)))
    }

    pub fn callees(&self) -> impl Iterator<Item = FunctionId> {
        self.instructions().filter_map(Instruction::callee)
    }

    pub fn references(&self) -> Vec<FunctionId> {
        self.callees().chain(self.addresses()).collect()
    }

    /// A rough measure of the machine code that this function becomes.
    pub fn size(&self) -> usize {
        self.blocks.values().map(Block::size).sum()
    }

    /// Uses these constants in place of the parameters at their positions.
    pub fn fix_parameters(&mut self, constants: impl Iterator<Item = (usize, Constant)>) {
        let mut renaming = Renaming::default();
        constants.for_each(|(position, constant)| renaming.insert(self.parameters()[position], self.intern(constant)));
        renaming.apply(self);
    }

    /// Empties the blocks that `graph` does not reach, so that walking over all blocks sees nothing of them.
    pub fn clear_unreachable(&mut self, graph: &Graph) {
        for (id, block) in self.blocks.iter_mut().skip(1) {
            if graph.incoming[id].is_empty() {
                *block = Block::default();
            }
        }
    }

    /// Puts a new block, holding `instructions`, on one of the edges that leave `from`.
    pub fn split_edge(&mut self, from: BlockId, position: usize, instructions: Vec<Instruction>) -> BlockId {
        let middle = self.blocks.next_key();
        let edge = std::mem::replace(&mut self.blocks[from].exit.edges_mut()[position], Edge::to(middle));
        let is_cold = self.blocks[from].is_cold || self.blocks[edge.target].is_cold;
        self.blocks.push(Block { parameters: Vec::new(), instructions, exit: Exit::Jump(edge), is_cold })
    }
}

impl Block {
    pub fn uses(&self) -> impl Iterator<Item = Value> {
        self.instructions.iter().flat_map(|instruction| instruction.arguments.iter().copied()).chain(self.exit.uses())
    }

    pub fn definitions(&self) -> impl Iterator<Item = Value> {
        self.parameters.iter().chain(self.instructions.iter().flat_map(|instruction| &instruction.results)).copied()
    }

    pub fn replace_uses(&mut self, mut replace: impl FnMut(Value) -> Value) {
        for argument in self.instructions.iter_mut().flat_map(|instruction| &mut instruction.arguments) {
            *argument = replace(*argument);
        }
        self.exit.replace_uses(replace);
    }

    pub fn size(&self) -> usize {
        1 + self.instructions.iter().filter(|instruction| instruction.operation != Operation::Assume).count()
    }
}

impl Instruction {
    pub fn new(operation: Operation, arguments: &[Value], results: &[Value], site: Option<SiteId>) -> Self {
        Self { operation, arguments: arguments.into(), results: results.into(), site }
    }

    pub fn callee(&self) -> Option<FunctionId> {
        if let Operation::Call(callee) = self.operation { Some(callee) } else { None }
    }
}

impl Edge {
    pub fn to(target: BlockId) -> Self {
        Self { target, arguments: Vec::new() }
    }
}

impl Exit {
    pub fn edges(&self) -> &[Edge] {
        match self {
            Self::Jump(edge) => std::slice::from_ref(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Unreachable => &[],
        }
    }

    pub fn edges_mut(&mut self) -> &mut [Edge] {
        match self {
            Self::Jump(edge) => std::slice::from_mut(edge),
            Self::Branch(_, edges) => edges,
            Self::Return(_) | Self::Unreachable => &mut [],
        }
    }

    /// The values that the exit itself reads, apart from those it passes along its edges.
    pub fn operands(&self) -> &[Value] {
        match self {
            Self::Branch(condition, _) => std::slice::from_ref(condition),
            Self::Return(values) => values,
            Self::Jump(_) | Self::Unreachable => &[],
        }
    }

    pub fn uses(&self) -> impl Iterator<Item = Value> {
        self.operands().iter().chain(self.edges().iter().flat_map(|edge| &edge.arguments)).copied()
    }

    pub fn replace_uses(&mut self, mut replace: impl FnMut(Value) -> Value) {
        match self {
            Self::Branch(condition, _) => *condition = replace(*condition),
            Self::Return(values) => values.iter_mut().for_each(|value| *value = replace(*value)),
            Self::Jump(_) | Self::Unreachable => {}
        }
        for argument in self.edges_mut().iter_mut().flat_map(|edge| &mut edge.arguments) {
            *argument = replace(*argument);
        }
    }
}
