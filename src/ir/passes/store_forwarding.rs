//! Keeps in a register the element that an iteration loads just after the one before has stored it, as in
//! `s[i] <- s[i] + x` or `t[j] <- t[j - 1] + x`. The store stays, but nothing waits for it.
//!
//! Nothing moves: the load is replaced only if every path to it has stored the element. The first iteration's store is
//! made by the original of a versioned loop.

use cranelift_entity::SecondaryMap;

use crate::ir::{Access, BlockId, Definitions, Function, Graph, Kind, Operation, Renaming, Value};

/// How far the search for a store goes back: over this many other stores, and through this many joins of so many paths.
const STORES_LOOKED_PAST: usize = 8;
const JOINS_LOOKED_PAST: usize = 3;
const MOST_PATHS: usize = 4;

/// The base and the offset of an element, each as a word plus a constant.
type Position = [(Option<Value>, i64); 2];

/// Where the value of an element is to be had.
enum Source {
    Stored(Value),
    /// One for each edge that enters the block.
    Joined(BlockId, Vec<Source>),
}

struct Search<'a> {
    function: &'a Function,
    graph: &'a Graph,
    definitions: Definitions,
    /// The block of each parameter, and its place among the others.
    homes: SecondaryMap<Value, Option<(BlockId, usize)>>,
}

pub fn run(function: &mut Function) {
    if !function.instructions().any(|instruction| matches!(instruction.operation, Operation::Store(_))) {
        return;
    }
    let graph = Graph::of(function);
    let mut renaming = Renaming::default();
    for (loaded, source) in find(function, &graph) {
        renaming.insert(loaded, pass_on(function, &graph, source, function.kind(loaded)));
    }
    for block in function.blocks.values_mut() {
        block.instructions.retain(|instruction| !instruction.results.iter().any(|&result| renaming.contains(result)));
    }
    renaming.apply(function);
}

fn find(function: &Function, graph: &Graph) -> Vec<(Value, Source)> {
    let mut search = Search { function, graph, definitions: Definitions::of(function), homes: SecondaryMap::new() };
    for &id in &graph.order[1..] {
        for (place, &parameter) in function.blocks[id].parameters.iter().enumerate() {
            search.homes[parameter] = Some((id, place));
        }
    }
    let instructions = graph.order.iter().flat_map(|&id| &function.blocks[id].instructions);
    let forwarded = instructions.filter_map(|load| {
        let Operation::Load(access) = load.operation else { return None };
        let loaded = Some(load.results[0]).filter(|&loaded| !function.is_counted(loaded))?;
        let source = search.source(access, load.arguments[0], search.position(&load.arguments), JOINS_LOOKED_PAST)?;
        matches!(source, Source::Joined(block, _) if graph.is_loop_header(block)).then_some((loaded, source))
    });
    forwarded.collect()
}

impl Search<'_> {
    fn position(&self, operands: &[Value]) -> Position {
        [operands[1], operands[2]].map(|word| self.definitions.split_addend(self.function, word))
    }

    fn source(&self, access: Access, mut array: Value, position: Position, joins: usize) -> Option<Source> {
        for _ in 0..STORES_LOOKED_PAST {
            if let Some((block, place)) = self.homes[array] {
                let (edges, joins) = (&self.graph.incoming[block], joins.checked_sub(1)?);
                if edges.len() > MOST_PATHS {
                    return None;
                }
                let sources = edges.iter().map(|edge| {
                    let passed = &edge.edge(self.function).arguments;
                    self.source(access, passed[place], self.before(block, passed, position), joins)
                });
                return Some(Source::Joined(block, sources.collect::<Option<_>>()?));
            }
            let (operation, operands) = self.definitions.get(array)?;
            match operation {
                Operation::Store(other) if other.displacement == access.displacement => {
                    let stored = self.position(operands);
                    if stored == position {
                        return Some(Source::Stored(operands[3]));
                    } else if stored[0] != position[0] || stored[1].0 != position[1].0 {
                        return None;
                    }
                }
                Operation::Store(_) | Operation::Unshare => {}
                _ => return None,
            }
            array = operands[0];
        }
        None
    }

    /// What a position in `block` is called on the edge that passes it these arguments.
    fn before(&self, block: BlockId, passed: &[Value], position: Position) -> Position {
        position.map(|(word, addend)| match word.and_then(|word| self.homes[word]) {
            Some((home, place)) if home == block => {
                let (word, more) = self.definitions.split_addend(self.function, passed[place]);
                (word, addend.wrapping_add(more))
            }
            _ => (word, addend),
        })
    }
}

/// Gives each join a parameter for the element.
fn pass_on(function: &mut Function, graph: &Graph, source: Source, kind: Kind) -> Value {
    match source {
        Source::Stored(value) => value,
        Source::Joined(block, sources) => {
            let values: Vec<_> = sources.into_iter().map(|source| pass_on(function, graph, source, kind)).collect();
            for (edge, value) in graph.incoming[block].iter().zip(values) {
                edge.edge_mut(function).arguments.push(value);
            }
            let parameter = function.new_value(kind);
            function.blocks[block].parameters.push(parameter);
            parameter
        }
    }
}
