//! Uses what is known of a constant array of scalars: all its elements are set, a constant index gives a constant, and
//! any other gives an integer between the least and the greatest.

use rustc_hash::FxHashMap;

use crate::ir::{Constant, Function, Instruction, Operation, Renaming, Tables};

/// Gives whether a load became a constant.
pub fn run(function: &mut Function, tables: &Tables) -> bool {
    let table = |instruction: &Instruction| match instruction.operation {
        Operation::LoadConstant(global) => Some((instruction.results[0], tables.get(&global)?)),
        _ => None,
    };
    let arrays: FxHashMap<_, _> = function.instructions().filter_map(table).collect();
    if arrays.is_empty() {
        return false;
    }
    let (mut renaming, mut has_folded, mut ranges) = (Renaming::default(), false, FxHashMap::default());
    for id in function.blocks.keys() {
        for mut load in std::mem::take(&mut function.blocks[id].instructions) {
            let mut fact = None;
            if let (Operation::Load(_), &[array, base, offset]) = (load.operation, &load.arguments[..])
                && let Some(elements) = arrays.get(&array)
            {
                let position = function
                    .as_word(base)
                    .zip(function.as_word(offset))
                    .and_then(|(base, offset)| base.checked_add(offset));
                if let Some(&element) = position.and_then(|position| elements.get(usize::try_from(position).ok()?)) {
                    renaming.insert(load.results[0], function.intern(element));
                    has_folded = true;
                    continue;
                }
                if load.site.take().is_some()
                    && let Some((least, greatest)) = *ranges.entry(array).or_insert_with(|| range(elements))
                {
                    let operands = [load.results[0], function.word(least), function.word(greatest)];
                    fact = Some(Instruction::new(Operation::Assume, &operands, &[], None));
                }
            }
            function.blocks[id].instructions.extend([load].into_iter().chain(fact));
        }
    }
    renaming.apply(function);
    has_folded
}

fn range(elements: &[Constant]) -> Option<(i64, i64)> {
    let words =
        elements.iter().filter_map(|element| if let Constant::Word(word) = *element { Some(word) } else { None });
    words.clone().min().zip(words.max())
}
