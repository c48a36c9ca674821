//! Computes both sides of a short conditional and selects between them, so that there is no branch to mispredict.

use tpd_base::operator::Arithmetic::{Add, Divide, Modulo, Multiply, Subtract};
use tpd_base::operator::Comparison;

use crate::ir::builder::Builder;
use crate::ir::{BlockId, Definitions, Edge, Exit, Function, Graph, Instruction, Kind, Operation, Value};

/// The most instructions and selections that replace one branch.
const BUDGET: usize = 7;

/// One side of a branch, up to where it joins the other.
struct Side {
    instructions: Vec<Instruction>,
    onward: Edge,
}

pub fn run(function: &mut Function) {
    let (graph, definitions) = (Graph::of(function), Definitions::of(function));
    for &id in graph.order.iter().rev() {
        let Exit::Branch(flag, edges) = &function.blocks[id].exit else { continue };
        let (flag, [then, otherwise]) = (*flag, edges.each_ref().map(|edge| side(function, &graph, edge)));
        let pairs = then.onward.arguments.iter().zip(&otherwise.onward.arguments);
        let choices: Vec<_> =
            pairs.filter(|(first, second)| first != second).map(|(&first, &second)| [first, second]).collect();
        if then.onward.target == otherwise.onward.target
            && !then.onward.arguments.iter().zip(&otherwise.onward.arguments).any(|(&first, &second)| {
                first != second && [first, second].iter().all(|&index| compares_element_at(&definitions, flag, index))
            })
            && choices.iter().all(|&choice| can_select(function, &definitions, flag, choice))
            && then.instructions.len() + otherwise.instructions.len() + choices.len() <= BUDGET
        {
            merge(function, id, flag, [then, otherwise]);
        }
    }
}

/// Cranelift would select a real with a branch, unless it is the lesser or the greater of the two that are compared.
fn can_select(function: &Function, definitions: &Definitions, flag: Value, [first, second]: [Value; 2]) -> bool {
    match definitions.get(flag) {
        Some((Operation::RealCompare(Comparison::Less | Comparison::Greater), compared))
            if compared == [first, second] || compared == [second, first] =>
        {
            true
        }
        _ => matches!(function.kind(first), Kind::Word | Kind::Flag),
    }
}

/// Choosing between the indexes of the two elements that are compared, as a search for the least does, would make
/// each iteration wait for the load of the one before.
fn compares_element_at(definitions: &Definitions, flag: Value, index: Value) -> bool {
    let is_offset =
        |offset| matches!(definitions.get(offset), Some((Operation::Offset(_), &[found, _])) if found == index);
    let is_element = |&value: &Value| matches!(definitions.get(value), Some((Operation::Load(_), &[.., offset])) if is_offset(offset));
    definitions.get(flag).is_some_and(|(_, operands)| operands.iter().any(is_element))
}

fn side(function: &Function, graph: &Graph, edge: &Edge) -> Side {
    let block = &function.blocks[edge.target];
    let is_alone = graph.incoming[edge.target].len() == 1 && block.parameters.is_empty() && !block.is_cold;
    let instructions = block.instructions.iter().filter(|instruction| instruction.operation != Operation::Assume);
    match &block.exit {
        Exit::Jump(onward)
            if is_alone
                && graph.incoming[onward.target].len() > 1
                && instructions.clone().all(|instruction| is_cheap(function, instruction)) =>
        {
            Side { instructions: instructions.cloned().collect(), onward: onward.clone() }
        }
        _ => Side { instructions: Vec::new(), onward: edge.clone() },
    }
}

fn is_cheap(function: &Function, instruction: &Instruction) -> bool {
    use Operation::*;
    match instruction.operation {
        Integer(Add | Subtract | Multiply) | Compare(_) | Not | And | Or | Select => true,
        Integer(Divide | Modulo) | Unsigned(_) => {
            function.as_word(instruction.arguments[1]).is_some_and(|divisor| divisor > 0 && divisor.count_ones() == 1)
        }
        _ => false,
    }
}

fn merge(function: &mut Function, block: BlockId, flag: Value, [then, otherwise]: [Side; 2]) {
    let mut code = Builder::at(function, block);
    let mut ends = [then.onward.arguments, otherwise.onward.arguments];
    for (side, instructions) in [then.instructions, otherwise.instructions].into_iter().enumerate() {
        for mut instruction in instructions {
            if let (Operation::Integer(operator), Some(_)) = (instruction.operation, instruction.site) {
                let (before, after) = (instruction.arguments[0], instruction.results[0]);
                let total = (0..ends[0].len()).find(|&at| [ends[side][at], ends[1 - side][at]] == [after, before]);
                if let Some(position) = total.filter(|_| operator != Multiply) {
                    // A running total takes zero on the other side, and so never waits for the selection.
                    let mut operands = [instruction.arguments[1], code.word(0)];
                    operands.rotate_left(side);
                    instruction.arguments[1] = code.select(flag, operands[0], operands[1]);
                    ends[1 - side][position] = after;
                } else {
                    instruction.operation = Operation::IntegerIf(operator, side == 0);
                    instruction.arguments.insert(0, flag);
                }
            }
            code.function.blocks[block].instructions.push(instruction);
        }
    }
    let choose =
        |(&first, &second): (&Value, &Value)| if first == second { first } else { code.select(flag, first, second) };
    let arguments: Vec<_> = ends[0].iter().zip(&ends[1]).map(choose).collect();
    code.jump(then.onward.target, &arguments);
}
