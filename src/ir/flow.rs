//! The value-flow graph of a whole program, over which facts are spread in linear time.
//!
//! There is a node for each value of each reachable function, and one for each of a function's results. An analysis
//! connects the nodes, and assumes the best of every node that no contrary fact reaches. That is how it sees through
//! loops and recursion.

use cranelift_entity::{EntityRef, SecondaryMap, entity_impl};
use rustc_hash::FxHashSet;

use super::{Exit, Function, FunctionId, Module, Value};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Node(u32);
entity_impl!(Node);

/// Which facts arrive at a node.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Reach<Fact> {
    #[default]
    Nothing,
    Only(Fact),
    Several,
}

impl<Fact: Copy + PartialEq> Reach<Fact> {
    /// Gives whether that changed anything.
    pub fn add(&mut self, arriving: Self) -> bool {
        let is_news = ![Self::Nothing, *self].contains(&arriving) && *self != Self::Several;
        if is_news {
            *self = if *self == Self::Nothing { arriving } else { Self::Several };
        }
        is_news
    }

    pub fn only(self) -> Option<Fact> {
        if let Self::Only(fact) = self { Some(fact) } else { None }
    }
}

/// Numbers the nodes.
pub struct Nodes {
    pub functions: Vec<FunctionId>,
    /// Those that can be called through a value.
    pub function_values: FxHashSet<FunctionId>,
    /// An analysis may number nodes of its own from here on.
    pub count: usize,
    /// Where the results of each function begin, and where its values do.
    starts: SecondaryMap<FunctionId, (usize, usize)>,
}

impl Nodes {
    pub fn of(module: &Module) -> Self {
        let (functions, mut starts, mut count) = (module.reachable(), SecondaryMap::new(), 0);
        for &id in &functions {
            let function = &module.functions[id];
            starts[id] = (count, count + function.results.len());
            count = starts[id].1 + function.value_count();
        }
        let function_values = module.values_among(&functions);
        Self { functions, function_values, count, starts }
    }

    pub fn value(&self, function: FunctionId, value: Value) -> Node {
        Node::new(self.starts[function].1 + value.index())
    }

    pub fn result(&self, function: FunctionId, position: usize) -> Node {
        Node::new(self.starts[function].0 + position)
    }

    /// The parameters and the results of a function.
    pub fn signature(&self, module: &Module, id: FunctionId) -> impl Iterator<Item = Node> {
        let function = &module.functions[id];
        let parameters = function.parameters().iter().map(move |&parameter| self.value(id, parameter));
        parameters.chain((0..function.results.len()).map(move |position| self.result(id, position)))
    }

    /// Visits each value that an edge or a return of this function hands on, with the node that receives it.
    pub fn visit_exits(&self, id: FunctionId, function: &Function, mut visit: impl FnMut(Value, Node)) {
        for block in function.blocks.values() {
            for edge in block.exit.edges() {
                let passed = edge.arguments.iter().zip(&function.blocks[edge.target].parameters);
                passed.for_each(|(&value, &parameter)| visit(value, self.value(id, parameter)));
            }
            if let Exit::Return(values) = &block.exit {
                values.iter().enumerate().for_each(|(position, &value)| visit(value, self.result(id, position)));
            }
        }
    }

    /// Visits the source and the destination of everything that the edges, returns and direct calls of a function copy.
    pub fn visit_copies(&self, module: &Module, id: FunctionId, mut visit: impl FnMut(Node, Node)) {
        let function = &module.functions[id];
        self.visit_exits(id, function, |value, receiver| visit(self.value(id, value), receiver));
        for (callee, call) in function.calls() {
            for (&value, &parameter) in call.arguments.iter().zip(module.functions[callee].parameters()) {
                visit(self.value(id, value), self.value(callee, parameter));
            }
            for (position, &result) in call.results.iter().enumerate() {
                visit(self.result(callee, position), self.value(id, result));
            }
        }
    }
}

/// The edges. Those that leave one node form a linked list, so that a node costs no allocation.
#[derive(Default)]
pub struct Flow {
    /// One more than the position of the node's latest edge, or zero.
    latest: SecondaryMap<Node, u32>,
    /// A target, and the edge before this one in the same form.
    edges: Vec<(Node, u32)>,
}

impl Flow {
    pub fn connect(&mut self, from: Node, to: Node) {
        self.edges.push((to, self.latest[from]));
        self.latest[from] = self.edges.len() as u32;
    }

    pub fn successors(&self, node: Node) -> impl Iterator<Item = Node> {
        let edge = |link: u32| link.checked_sub(1).map(|position| self.edges[position as usize]);
        std::iter::successors(edge(self.latest[node]), move |&(_, earlier)| edge(earlier)).map(|(target, _)| target)
    }

    /// A node and all that it leads to. Unlike [`Self::spread`], this costs nothing for the rest of the graph.
    pub fn reached_from(&self, start: Node) -> FxHashSet<Node> {
        let (mut reached, mut pending) = (FxHashSet::default(), vec![start]);
        while let Some(node) = pending.pop() {
            if reached.insert(node) {
                pending.extend(self.successors(node));
            }
        }
        reached
    }

    /// Marks these nodes and all that they lead to.
    pub fn spread(&self, mut pending: Vec<Node>) -> SecondaryMap<Node, bool> {
        let mut is_marked = SecondaryMap::new();
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut is_marked[node], true) {
                pending.extend(self.successors(node));
            }
        }
        is_marked
    }
}
