//! Removes the test for sharing before a store, where the array cannot have been shared since it was made or tested.
//!
//! A parameter, of a block or of a function, is unique if every edge or call moves a unique array into it, and a result
//! is unique if every return does. All are assumed to be, until an array that may be shared is found to reach them.

use cranelift_entity::EntityRef;
use rustc_hash::{FxHashMap, FxHashSet};
use tpd_runtime::native::symbol::Symbol;

use super::escape::Escapes;
use crate::ir::flow::{Flow, Node, Nodes};
use crate::ir::liveness::{Liveness, Point};
use crate::ir::{BlockId, Exit, Function, FunctionId, Graph, Kind, Module, Operation, Renaming, Value};

/// Where the arrays of one function gain a second reference.
struct Sharing<'a> {
    function: &'a Function,
    graph: Graph,
    liveness: Liveness,
    /// The first instruction of a block that may leave a reference to an array somewhere else.
    first_sharing: FxHashMap<(Value, BlockId), usize>,
    /// The blocks at whose start an array may have gained a second reference since its definition.
    shared_on_entry: FxHashSet<(Value, BlockId)>,
}

/// The arrays that may be shared where they are defined: the roots, and whatever the flow leads to from them.
#[derive(Default)]
struct Doubts {
    roots: Vec<Node>,
    flow: Flow,
}

/// A test of an array that has not been shared since its definition, and what replaces its result if it began unique.
struct Test {
    array: Value,
    result: Value,
    is_question: bool,
}

fn is_test(operation: Operation) -> bool {
    matches!(operation, Operation::Unshare | Operation::IsUnshared)
}

fn has_tests(function: &Function) -> bool {
    function.instructions().any(|instruction| is_test(instruction.operation))
}

/// Whether the first result has one reference.
fn gives_unique(operation: Operation) -> bool {
    use Operation::*;
    matches!(
        operation,
        Runtime(Symbol::ArrayNew | Symbol::ArrayExtend) | Unshare | Store(_) | Fill(_) | Take(_) | SetRow
    )
}

/// Looks at one function, and assumes the worst of its parameters and of the functions that it calls.
pub fn run(function: &mut Function) {
    if !has_tests(function) {
        return;
    }
    let (mut doubts, node) = (Doubts::default(), |value: Value| Node::new(value.index()));
    let sharing = Sharing::of(function, &Escapes::default());
    sharing.within_function(&mut doubts, node);
    let received = function.calls().flat_map(|(_, call)| &call.results).chain(function.parameters());
    doubts.roots.extend(received.map(|&value| node(value)));
    let (tests, is_doubtful) = (sharing.tests(), doubts.flow.spread(doubts.roots));
    remove(function, tests, |array| is_doubtful[node(array)]);
}

pub fn across_calls(module: &mut Module) {
    let nodes = Nodes::of(module);
    if !nodes.functions.iter().any(|&id| has_tests(&module.functions[id])) {
        return;
    }
    let (escapes, mut doubts) = (Escapes::of(module, &nodes), Doubts::default());
    let mut all_tests = Vec::new();
    for &id in &nodes.functions {
        let function = &module.functions[id];
        if function.blocks.values().flat_map(|block| block.uses()).any(|value| function.kind(value) == Kind::Array) {
            let sharing = Sharing::of(function, &escapes);
            sharing.within_function(&mut doubts, |value| nodes.value(id, value));
            sharing.between_functions(&mut doubts, module, &nodes, id);
            all_tests.push((id, sharing.tests()));
        }
    }
    for &id in &nodes.function_values {
        doubts.roots.extend(module.functions[id].parameters().iter().map(|&value| nodes.value(id, value)));
    }
    let is_doubtful = doubts.flow.spread(doubts.roots);
    for (id, tests) in all_tests {
        remove(&mut module.functions[id], tests, |array| is_doubtful[nodes.value(id, array)]);
    }
}

fn remove(function: &mut Function, mut tests: Vec<Test>, is_doubtful: impl Fn(Value) -> bool) {
    tests.retain(|test| !is_doubtful(test.array));
    if !tests.is_empty() {
        let (mut renaming, yes) = (Renaming::default(), function.flag(true));
        tests.iter().for_each(|test| renaming.insert(test.result, if test.is_question { yes } else { test.array }));
        renaming.apply(function);
        for block in function.blocks.values_mut() {
            block.instructions.retain(|test| !is_test(test.operation) || !renaming.contains(test.results[0]));
        }
    }
}

impl Doubts {
    /// The receiver is unique only if the array is, and only if it is moved.
    fn hand_over(&mut self, array: Node, receiver: Node, is_moved: bool) {
        if is_moved { self.flow.connect(array, receiver) } else { self.roots.push(receiver) }
    }
}

impl<'a> Sharing<'a> {
    fn of(function: &'a Function, escapes: &Escapes) -> Self {
        let (graph, (first_sharing, shared_on_entry)) = (Graph::of(function), Default::default());
        let liveness = Liveness::of(function, &graph);
        let mut sharing = Self { function, graph, liveness, first_sharing, shared_on_entry };
        sharing.spread_sharing(escapes);
        sharing
    }

    fn is_array(&self, value: Value) -> bool {
        self.function.kind(value) == Kind::Array
    }

    fn spread_sharing(&mut self, escapes: &Escapes) {
        let edges = |block: BlockId| self.function.blocks[block].exit.edges();
        let mut pending = Vec::new();
        for &block in &self.graph.order {
            for (index, instruction) in self.function.blocks[block].instructions.iter().enumerate() {
                for (position, &array) in instruction.arguments.iter().enumerate() {
                    if self.is_array(array) && !escapes.only_looks(instruction, position) {
                        self.first_sharing.entry((array, block)).or_insert(index);
                        pending.extend(edges(block).iter().map(|edge| (array, edge.target)));
                    }
                }
            }
            for edge in edges(block) {
                pending.extend(
                    edge.arguments.iter().filter(|&&value| self.is_array(value)).map(|&array| (array, edge.target)),
                );
            }
        }
        while let Some((array, block)) = pending.pop() {
            if self.liveness.is_live_in(array, block) && self.shared_on_entry.insert((array, block)) {
                pending.extend(edges(block).iter().map(|edge| (array, edge.target)));
            }
        }
    }

    /// Notes what instructions other than calls give, and what edges pass.
    fn within_function(&self, doubts: &mut Doubts, node: impl Fn(Value) -> Node) {
        for &id in &self.graph.order {
            let block = &self.function.blocks[id];
            for instruction in block.instructions.iter().filter(|instruction| instruction.callee().is_none()) {
                let others = instruction.results.iter().skip(gives_unique(instruction.operation).into());
                doubts.roots.extend(others.filter(|&&value| self.is_array(value)).map(|&array| node(array)));
            }
            for edge in block.exit.edges() {
                for (position, array, is_alone) in self.handed_over(&edge.arguments, self.exit(id)) {
                    let is_moved = is_alone && !self.liveness.is_live_in(array, edge.target);
                    doubts.hand_over(
                        node(array),
                        node(self.function.blocks[edge.target].parameters[position]),
                        is_moved,
                    );
                }
            }
        }
    }

    /// Notes what calls and returns pass.
    fn between_functions(&self, doubts: &mut Doubts, module: &Module, nodes: &Nodes, id: FunctionId) {
        for &block in &self.graph.order {
            for (index, call) in self.function.blocks[block].instructions.iter().enumerate() {
                let (Some(callee), point) = (call.callee(), Point { block, index }) else { continue };
                for (position, array, is_alone) in self.handed_over(&call.arguments, point) {
                    let parameter = nodes.value(callee, module.functions[callee].parameters()[position]);
                    doubts.hand_over(nodes.value(id, array), parameter, is_alone && self.gives_up(array, point));
                }
                for (position, &array) in call.results.iter().enumerate().filter(|(_, value)| self.is_array(**value)) {
                    doubts.flow.connect(nodes.result(callee, position), nodes.value(id, array));
                }
            }
            if let Exit::Return(values) = &self.function.blocks[block].exit {
                for (position, array, is_alone) in self.handed_over(values, self.exit(block)) {
                    doubts.hand_over(nodes.value(id, array), nodes.result(id, position), is_alone);
                }
            }
        }
    }

    /// Each array among `values` with its position, and whether it has neither been shared nor is there twice.
    fn handed_over(&self, values: &[Value], point: Point) -> Vec<(usize, Value, bool)> {
        let arrays = values.iter().copied().enumerate().filter(|&(_, value)| self.is_array(value));
        let mut counts = FxHashMap::<Value, usize>::default();
        arrays.clone().for_each(|(_, array)| *counts.entry(array).or_default() += 1);
        arrays.map(|(at, array)| (at, array, counts[&array] == 1 && self.is_unshared_before(array, point))).collect()
    }

    fn tests(&self) -> Vec<Test> {
        let mut tests = Vec::new();
        for &block in &self.graph.order {
            let instructions = self.function.blocks[block].instructions.iter().enumerate();
            for (index, test) in instructions.filter(|(_, instruction)| is_test(instruction.operation)) {
                let (array, point) = (test.arguments[0], Point { block, index });
                let is_question = test.operation == Operation::IsUnshared;
                if self.is_unshared_before(array, point) && (is_question || self.gives_up(array, point)) {
                    tests.push(Test { array, result: test.results[0], is_question });
                }
            }
        }
        tests
    }

    fn exit(&self, block: BlockId) -> Point {
        Point { block, index: self.function.blocks[block].instructions.len() }
    }

    fn is_unshared_before(&self, array: Value, Point { block, index }: Point) -> bool {
        self.function.constant(array).is_none()
            && !self.shared_on_entry.contains(&(array, block))
            && self.first_sharing.get(&(array, block)).is_none_or(|&first| first >= index)
    }

    /// Whether the function's reference ends here. A parameter that only rare paths consume is borrowed, and then the
    /// function has no reference to give.
    fn gives_up(&self, array: Value, point: Point) -> bool {
        !self.function.blocks[point.block].is_cold && !self.liveness.is_live_after(self.function, array, point)
    }
}
