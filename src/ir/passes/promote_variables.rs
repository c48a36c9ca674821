//! Turns variables into values, with block parameters where their definitions meet (Cytron and others, 1991).

use cranelift_entity::SecondaryMap;

use crate::ir::{BlockId, Constant, Function, Graph, Operation, Renaming, Value, Variable};

pub fn run(function: &mut Function) {
    if function.variables.is_empty() {
        return;
    }
    let graph = Graph::of(function);
    let merged = merged_variables(function, &graph);
    let mut renaming = Renaming::default();
    let mut current = SecondaryMap::<Variable, Option<Value>>::new();
    // What each definition hid, and for each dominator of the present block, how much was hidden before it.
    let mut hidden = Vec::new();
    let mut scopes: Vec<(BlockId, usize)> = Vec::new();

    for block in graph.dominator_order() {
        while let Some((_, length)) = scopes.pop_if(|(dominator, _)| !graph.dominates(*dominator, block)) {
            hidden.drain(length..).rev().for_each(|(variable, value)| current[variable] = value);
        }
        scopes.push((block, hidden.len()));
        for &variable in &merged[block] {
            let parameter = function.new_value(function.variables[variable]);
            function.blocks[block].parameters.push(parameter);
            hidden.push((variable, current[variable].replace(parameter)));
        }
        let mut instructions = std::mem::take(&mut function.blocks[block].instructions);
        instructions.retain(|instruction| {
            match instruction.operation {
                Operation::Get(variable) => {
                    renaming.insert(instruction.results[0], or_initial(function, variable, current[variable]));
                }
                Operation::Set(variable) => {
                    hidden.push((variable, current[variable].replace(instruction.arguments[0])))
                }
                _ => return true,
            }
            false
        });
        function.blocks[block].instructions = instructions;
        let mut exit = std::mem::take(&mut function.blocks[block].exit);
        for edge in exit.edges_mut() {
            let values = merged[edge.target].iter().map(|&variable| or_initial(function, variable, current[variable]));
            edge.arguments.extend(values);
        }
        function.blocks[block].exit = exit;
    }
    function.variables.clear();
    function.clear_unreachable(&graph);
    renaming.apply(function);
}

fn or_initial(function: &mut Function, variable: Variable, value: Option<Value>) -> Value {
    value.unwrap_or_else(|| function.intern(Constant::initial(function.variables[variable])))
}

/// For each block, the variables that may arrive there with different values.
fn merged_variables(function: &Function, graph: &Graph) -> SecondaryMap<BlockId, Vec<Variable>> {
    let mut setters = SecondaryMap::<Variable, Vec<BlockId>>::new();
    let mut crosses_blocks = SecondaryMap::new();
    for &block in &graph.order {
        for instruction in &function.blocks[block].instructions {
            match instruction.operation {
                Operation::Get(variable) if setters[variable].last() != Some(&block) => crosses_blocks[variable] = true,
                Operation::Set(variable) if setters[variable].last() != Some(&block) => setters[variable].push(block),
                _ => {}
            }
        }
    }
    let frontiers = graph.frontiers();
    let mut merged = SecondaryMap::<BlockId, Vec<Variable>>::new();
    for (variable, pending) in setters.iter_mut().filter(|(variable, _)| crosses_blocks[*variable]) {
        while let Some(block) = pending.pop() {
            for &join in &frontiers[block] {
                if merged[join].last() != Some(&variable) {
                    merged[join].push(variable);
                    pending.push(join);
                }
            }
        }
    }
    merged
}
