//! Hands a loop that only stores one value in consecutive elements to the runtime, which uses vector instructions.

use cranelift_entity::SecondaryMap;
use tpd_base::operator::{Arithmetic, Comparison};

use crate::ir::builder::Builder;
use crate::ir::{Behaviour, BlockId, Definitions, Edge, Exit, Function, Instruction, Operation, Value};

struct Filling {
    /// The position of the store in the loop's one block.
    store: usize,
    counter: Value,
    end: Value,
    after: Edge,
}

pub fn run(function: &mut Function) {
    let definitions = Definitions::of(function);
    let mut uses = SecondaryMap::<Value, usize>::new();
    function.blocks.values().flat_map(|block| block.uses()).for_each(|value| uses[value] += 1);
    for id in function.blocks.keys() {
        if let Some(Filling { store, counter, end, after }) = recognise(function, &definitions, &uses, id) {
            let mut store = function.blocks[id].instructions.remove(store);
            let Operation::Store(access) = store.operation else { unreachable!("a store was found there") };
            let mut code = Builder::at(function, id);
            store.operation = Operation::Fill(access);
            store.arguments.push(code.wrapping(Arithmetic::Subtract, end, counter));
            code.function.blocks[id].instructions.push(store);
            code.exit(Exit::Jump(after));
        }
    }
}

fn recognise(
    function: &Function,
    definitions: &Definitions,
    uses: &SecondaryMap<Value, usize>,
    id: BlockId,
) -> Option<Filling> {
    let block = &function.blocks[id];
    let Exit::Branch(flag, [again, after]) = &block.exit else { return None };
    let (Operation::Compare(Comparison::NotEqual), &[next, end]) = definitions.get(*flag)? else { return None };
    let is_store =
        |instruction: &Instruction| matches!(instruction.operation, Operation::Store(access) if access.unset.is_some());
    let position = block.instructions.iter().position(is_store).filter(|_| again.target == id)?;
    let store = &block.instructions[position];
    let (&[array, base, offset, value], result) = (&store.arguments[..], store.results[0]) else { return None };
    let (Some(counter), 1) = definitions.split_addend(function, next) else { return None };

    let is_idle = |other: &Instruction| other.behaviour() <= Behaviour::Guarded || other.operation == Operation::Assume;
    let is_fixed = |fixed| block.definitions().all(|defined| defined != fixed);
    let own_uses = |own| block.uses().filter(|&used| used == own).count();
    let stays_inside = |own| own == result || (uses[own] == own_uses(own) && !after.arguments.contains(&own));
    let mut passed = block.parameters.iter().copied().zip(again.arguments.iter().copied());
    let is_filling = store.site.is_none()
        && block.parameters.len() == 2
        && block.parameters.contains(&array)
        && passed.all(|pair| pair == (counter, next) || pair == (array, result))
        && block.instructions.iter().filter(|other| !is_idle(other)).count() == 1
        && definitions.split_addend(function, offset).0 == Some(counter)
        && [base, value, end].into_iter().all(is_fixed)
        && block.definitions().all(stays_inside);
    is_filling.then(|| Filling { store: position, counter, end, after: after.clone() })
}
