//! Removes what a function does not need: parameters with one value, dead code, and blocks that only pass control on.

use cranelift_entity::SecondaryMap;

use crate::ir::{BlockId, Edge, Exit, Function, Graph, Instruction, Operation, Renaming, Value};

/// Keeps the matching of an empty block's parameters with its arguments cheap.
const MOST_PARAMETERS_PASSED_OVER: usize = 32;

pub fn run(function: &mut Function) {
    let graph = Graph::of(function);
    function.clear_unreachable(&graph);
    replace_fixed_parameters(function, &graph);
    remove_dead_code(function, &graph);
    straighten(function);
}

/// A parameter that is only ever passed one value, or itself, is that value.
fn replace_fixed_parameters(function: &mut Function, graph: &Graph) {
    let mut renaming = Renaming::default();
    let mut is_settled = false;
    while !std::mem::replace(&mut is_settled, true) {
        for &block in &graph.order[1..] {
            for (position, &parameter) in function.blocks[block].parameters.iter().enumerate() {
                if renaming.contains(parameter) {
                    continue;
                }
                let passed = graph.incoming[block].iter().map(|edge| edge.edge(function).arguments[position]);
                let mut others = passed.map(|value| renaming.resolve(value)).filter(|&value| value != parameter);
                if let Some(only) = others.next()
                    && others.all(|value| value == only)
                {
                    renaming.insert(parameter, only);
                    is_settled = false;
                }
            }
        }
    }
    renaming.apply(function);
}

#[derive(Clone, Copy)]
enum Definition {
    Parameter(BlockId, usize),
    Result(BlockId, usize),
}

pub fn is_needed_anyway(instruction: &Instruction) -> bool {
    !instruction.behaviour().is_removable() && instruction.operation != Operation::Assume
}

fn needed_values(function: &Function, graph: &Graph) -> SecondaryMap<Value, bool> {
    let mut definitions = SecondaryMap::new();
    let mut pending = function.parameters().to_vec();
    for &id in &graph.order {
        let block = &function.blocks[id];
        for (position, &parameter) in block.parameters.iter().enumerate() {
            definitions[parameter] = Some(Definition::Parameter(id, position));
        }
        for (index, instruction) in block.instructions.iter().enumerate() {
            instruction.results.iter().for_each(|&result| definitions[result] = Some(Definition::Result(id, index)));
            if is_needed_anyway(instruction) {
                pending.extend(instruction.arguments.iter().chain(&instruction.results));
            }
        }
        pending.extend(block.exit.operands());
    }
    let mut is_needed = SecondaryMap::new();
    while let Some(value) = pending.pop() {
        match definitions[value].filter(|_| !std::mem::replace(&mut is_needed[value], true)) {
            Some(Definition::Parameter(block, position)) => {
                pending.extend(graph.incoming[block].iter().map(|edge| edge.edge(function).arguments[position]));
            }
            Some(Definition::Result(block, index)) => {
                pending.extend(&function.blocks[block].instructions[index].arguments)
            }
            None => {}
        }
    }
    is_needed
}

fn remove_dead_code(function: &mut Function, graph: &Graph) {
    let is_needed = needed_values(function, graph);
    for &id in &graph.order {
        let mut instructions = std::mem::take(&mut function.blocks[id].instructions);
        let survives = |&value: &Value| is_needed[value] || function.constant(value).is_some();
        instructions.retain(|instruction| match instruction.operation {
            Operation::Assume => is_needed[instruction.arguments[0]] && instruction.arguments.iter().all(survives),
            _ => is_needed_anyway(instruction) || instruction.results.iter().any(survives),
        });
        function.blocks[id].instructions = instructions;

        let keeps: Vec<_> = function.blocks[id].parameters.iter().map(|&parameter| is_needed[parameter]).collect();
        if keeps.contains(&false) {
            retain_positions(&mut function.blocks[id].parameters, &keeps);
            graph.incoming[id].iter().for_each(|edge| retain_positions(&mut edge.edge_mut(function).arguments, &keeps));
        }
    }
}

pub fn retain_positions<T>(items: &mut Vec<T>, keeps: &[bool]) {
    let mut keeps = keeps.iter();
    items.retain(|_| keeps.next() == Some(&true));
}

/// Sends edges past empty blocks, and joins each block to a successor that nothing else enters.
pub fn straighten(function: &mut Function) {
    let graph = Graph::of(function);
    let (mut homes, mut is_used_elsewhere) = (SecondaryMap::new(), SecondaryMap::new());
    for &id in &graph.order {
        function.blocks[id].parameters.iter().for_each(|&parameter| homes[parameter] = Some(id));
        function.blocks[id].uses().for_each(|value| is_used_elsewhere[value] |= homes[value] != Some(id));
    }
    for &id in graph.order.iter().rev() {
        let mut exit = std::mem::take(&mut function.blocks[id].exit);
        for edge in exit.edges_mut() {
            let target = &function.blocks[edge.target];
            if let Exit::Jump(onward) = &target.exit
                && target.instructions.is_empty()
                && !graph.is_loop_header(edge.target)
                && target.parameters.len() <= MOST_PARAMETERS_PASSED_OVER
                && !target.parameters.iter().any(|&parameter| is_used_elsewhere[parameter])
            {
                let position = |value| target.parameters.iter().position(|&parameter| parameter == value);
                let passed =
                    onward.arguments.iter().map(|&value| position(value).map_or(value, |at| edge.arguments[at]));
                *edge = Edge { target: onward.target, arguments: passed.collect() };
            }
        }
        function.blocks[id].exit = match exit {
            Exit::Branch(_, [first, second]) if first == second => Exit::Jump(first),
            other => other,
        };
    }

    let graph = Graph::of(function);
    let mut renaming = Renaming::default();
    for &id in &graph.order {
        while let Exit::Jump(Edge { target, arguments }) = function.blocks[id].exit.clone()
            && graph.incoming[target].len() == 1
        {
            let next = std::mem::take(&mut function.blocks[target]);
            next.parameters.into_iter().zip(arguments).for_each(|(parameter, value)| renaming.insert(parameter, value));
            function.blocks[id].instructions.extend(next.instructions);
            function.blocks[id].exit = next.exit;
        }
    }
    function.clear_unreachable(&graph);
    renaming.apply(function);
}
