//! Replaces calls of small functions, and of those called from one place, by their bodies.

use cranelift_entity::SecondaryMap;

use crate::ir::builder::Builder;
use crate::ir::{
    Block, BlockId, Edge, Exit, Function, FunctionId, Graph, Instruction, Module, Operation, Sites, Value,
};

const TRIVIAL: usize = 8;
const SMALL: usize = 80;
/// A call that passes a large record is dear, so each parameter and result lets the function be this much larger.
const PER_VALUE_PASSED: usize = 6;
/// The size up to which a function that has one caller moves into it.
const MODERATE: usize = 400;
/// A caller stops taking in others at this size, beyond which registers run short and compiling gets slow.
const FULL: usize = 2000;
/// A function is inlined into itself until it has about this size, and this many levels at most.
const UNROLLED: usize = 320;
const LEVELS: usize = 4;

/// How often each function is called or has its address taken.
pub fn use_counts(module: &Module) -> SecondaryMap<FunctionId, usize> {
    let mut counts = SecondaryMap::new();
    module.reachable().into_iter().flat_map(|id| module.functions[id].references()).for_each(|id| counts[id] += 1);
    counts
}

/// Gives whether anything was inlined. The callees have had their turn, so nothing that they bring is looked at again.
pub fn others(module: &mut Module, id: FunctionId, references: &SecondaryMap<FunctionId, usize>) -> bool {
    let mut caller = std::mem::take(&mut module.functions[id]);
    let mut size = caller.size();
    let choose = |callee: FunctionId| {
        let body = (callee != id).then(|| &module.functions[callee])?;
        let saved = PER_VALUE_PASSED * (body.parameters().len() + body.results.len());
        let limit = if references[callee] == 1 { MODERATE } else { (SMALL + saved).min(MODERATE) };
        let fits = size < FULL && body.size() <= limit && !body.callees().any(|other| other == callee);
        (fits && body.shared_frame.is_none()).then(|| {
            size += body.size();
            body
        })
    };
    let has_changed = replace_calls(&mut caller, &mut module.sites, choose);
    module.functions[id] = caller;
    has_changed
}

/// Gives whether anything was inlined.
pub fn recursion(module: &mut Module, id: FunctionId) -> bool {
    let function = &mut module.functions[id];
    let own_calls = |function: &Function| function.callees().filter(|&callee| callee == id).count();
    if own_calls(function) == 0 {
        return false;
    }
    let body = function.clone();
    let graph = Graph::of(&body);
    // A call costs little beside a loop, whose registers the copies would compete for.
    let has_loop = graph.order.iter().any(|&block| graph.is_loop_header(block));
    let mut has_changed = false;
    for _ in 0..if has_loop { 0 } else { LEVELS } {
        if function.size() + own_calls(function) * body.size() <= UNROLLED {
            has_changed |= replace_calls(function, &mut module.sites, |callee| (callee == id).then_some(&body));
        }
    }
    if let Some(base) = base_case(&body, id).filter(|_| function.size() < FULL) {
        has_changed |= replace_calls(function, &mut module.sites, |callee| (callee == id).then_some(&base));
    }
    has_changed
}

/// A function that settles what the first test of `body` returns at once, and calls `id` for the rest.
fn base_case(body: &Function, id: FunctionId) -> Option<Function> {
    let entry = &body.blocks[Function::ENTRY];
    let is_trivial = |block: &Block| {
        block.size() <= TRIVIAL && block.instructions.iter().all(|instruction| instruction.behaviour().is_repeatable())
    };
    let returns = |edge: &Edge| {
        let block = &body.blocks[edge.target];
        is_trivial(block) && matches!(block.exit, Exit::Return(_))
    };
    let Exit::Branch(_, edges) = &entry.exit else { return None };
    let other = 1 - edges.iter().position(returns).filter(|_| is_trivial(entry))?;
    let mut base = body.clone();
    let block = base.new_block(&[]);
    let mut code = Builder::at(&mut base, block);
    let results = code.emit(Operation::Call(id), body.parameters(), &body.results, None);
    code.exit(Exit::Return(results));
    base.blocks[Function::ENTRY].exit.edges_mut()[other] = Edge::to(block);
    Some(base)
}

fn replace_calls<'a>(
    caller: &mut Function,
    sites: &mut Sites,
    mut choose: impl FnMut(FunctionId) -> Option<&'a Function>,
) -> bool {
    let blocks_before = caller.blocks.len();
    for mut current in Graph::of(caller).order {
        if caller.blocks[current].is_cold {
            continue;
        }
        let exit = std::mem::take(&mut caller.blocks[current].exit);
        for instruction in std::mem::take(&mut caller.blocks[current].instructions) {
            let Some(body) = instruction.site.and(instruction.callee()).and_then(&mut choose) else {
                caller.blocks[current].instructions.push(instruction);
                continue;
            };
            let after = caller.blocks.push(Block { parameters: instruction.results.to_vec(), ..Block::default() });
            let target = copy_body(caller, sites, body, &instruction, after);
            caller.blocks[current].exit = Exit::Jump(Edge { target, arguments: instruction.arguments.to_vec() });
            current = after;
        }
        caller.blocks[current].exit = exit;
    }
    caller.blocks.len() > blocks_before
}

/// Gives the entry of the copy, which returns to `after`.
fn copy_body(caller: &mut Function, sites: &mut Sites, body: &Function, call: &Instruction, after: BlockId) -> BlockId {
    let order = Graph::of(body).order;
    let mut blocks = SecondaryMap::with_default(after);
    order.iter().for_each(|&id| blocks[id] = caller.new_block(&[]));
    let mut values = SecondaryMap::<Value, Option<Value>>::new();
    for id in order {
        let mut rename = |value: Value| match body.constant(value) {
            Some(constant) => caller.intern(constant),
            None => *values[value].get_or_insert_with(|| caller.new_value(body.kind(value))),
        };
        let mut block = body.blocks[id].clone();
        block.replace_uses(&mut rename);
        let results = block.instructions.iter_mut().flat_map(|instruction| &mut instruction.results);
        block.parameters.iter_mut().chain(results).for_each(|value| *value = rename(*value));
        for instruction in &mut block.instructions {
            instruction.site = match instruction.site.zip(call.site) {
                Some((site, call)) => Some(sites.inlined(site, call)),
                // A call that the source does not show takes the place of the one that led to it.
                None => call.site.filter(|_| instruction.callee().is_some()),
            };
        }
        block.exit.edges_mut().iter_mut().for_each(|edge| edge.target = blocks[edge.target]);
        if let Exit::Return(arguments) = block.exit {
            block.exit = Exit::Jump(Edge { target: after, arguments });
        }
        caller.blocks[blocks[id]] = block;
    }
    blocks[Function::ENTRY]
}
