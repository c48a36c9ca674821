//! Global value numbering. It walks the dominator tree, folds constants, and reuses what a dominating block has already
//! computed, checked, stored or branched on.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Effect;

use super::Shared;
use super::fold::Folder;
use crate::ir::{Access, BlockId, Definitions, Exit, Function, Graph, Instruction, Operation, Renaming, Value};

/// How many stores to other elements a load looks past.
const STORES_LOOKED_PAST: usize = 12;

type Key = (Operation, SmallVec<[Value; 4]>);

struct Computed {
    results: SmallVec<[Value; 2]>,
    is_checked: bool,
}

/// Each fact is stored with the block that found it. Blocks come in an order in which a fact that has stopped holding
/// never holds again, so nothing needs to be undone.
struct Simplifier<'a> {
    function: &'a mut Function,
    shared: &'a Shared<'a>,
    graph: &'a Graph,
    block: BlockId,
    renaming: Renaming,
    definitions: Definitions,
    computed: FxHashMap<Key, (BlockId, Computed)>,
    flags: FxHashMap<Value, (BlockId, bool)>,
    tags: FxHashMap<Value, (BlockId, TypeId)>,
    /// For a counted value, an earlier one with the same contents. Using that one instead would keep it alive, and so
    /// could cost a copy.
    twins: SecondaryMap<Value, Option<Value>>,
}

pub fn run(function: &mut Function, shared: &Shared) {
    let graph = Graph::of(function);
    let (renaming, definitions, computed, flags, tags, twins) = Default::default();
    let block = Function::ENTRY;
    let mut simplifier =
        Simplifier { function, shared, graph: &graph, block, renaming, definitions, computed, flags, tags, twins };
    let mut is_reached = SecondaryMap::new();
    is_reached[block] = true;
    for block in graph.dominator_order() {
        if is_reached[block] {
            simplifier.block(block);
            simplifier.function.blocks[block].exit.edges().iter().for_each(|edge| is_reached[edge.target] = true);
        }
    }
}

impl Simplifier<'_> {
    fn block(&mut self, id: BlockId) {
        self.block = id;
        self.enter();
        let mut block = std::mem::take(&mut self.function.blocks[id]);
        for mut instruction in std::mem::take(&mut block.instructions) {
            instruction.arguments.iter_mut().for_each(|argument| *argument = self.best(*argument));
            if self.is_redundant(&mut instruction) {
                continue;
            }
            self.definitions.insert(&instruction);
            let fails = matches!(instruction.operation, Operation::Check(_))
                && self.function.as_flag(instruction.arguments[0]) == Some(false);
            block.instructions.push(instruction);
            if fails {
                block.exit = Exit::Unreachable;
                break;
            }
        }
        block.exit.replace_uses(|value| self.best(value));
        if let Exit::Branch(flag, edges) = &block.exit
            && let Some(flag) = self.function.as_flag(*flag)
        {
            block.exit = Exit::Jump(edges[usize::from(!flag)].clone());
        }
        self.function.blocks[id] = block;
    }

    /// If only one edge is left that leads here, its arguments and its condition are known.
    fn enter(&mut self) {
        let (id, function) = (self.block, &*self.function);
        let mut sources: Vec<_> = self.graph.incoming[id].iter().map(|edge| edge.from).collect();
        sources.retain(|&from| function.blocks[from].exit.edges().iter().any(|edge| edge.target == id));
        let [from] = sources[..] else { return };
        let exit = &function.blocks[from].exit;
        let position = exit.edges().iter().position(|edge| edge.target == id).expect("the source leads here");
        if self.graph.dominates(from, id) {
            for (&parameter, &argument) in function.blocks[id].parameters.iter().zip(&exit.edges()[position].arguments)
            {
                self.renaming.insert(parameter, argument);
            }
            if let Exit::Branch(flag, _) = *exit {
                self.learn(flag, position == 0);
            }
        }
    }

    fn recall<'a, T>(&self, fact: Option<&'a (BlockId, T)>) -> Option<&'a T> {
        fact.filter(|(block, _)| self.graph.dominates(*block, self.block)).map(|(_, fact)| fact)
    }

    fn best(&mut self, value: Value) -> Value {
        let value = self.renaming.resolve(value);
        self.recall(self.flags.get(&value)).copied().map_or(value, |flag| self.function.flag(flag))
    }

    fn twin(&self, value: Value) -> Value {
        self.twins[value].unwrap_or(value)
    }

    fn key(&self, operation: Operation, arguments: &[Value]) -> Key {
        (operation, arguments.iter().map(|&value| self.twin(value)).collect())
    }

    fn learn(&mut self, flag: Value, holds: bool) {
        if self.function.constant(flag).is_some() || self.recall(self.flags.get(&flag)).is_some() {
            return;
        }
        self.flags.insert(flag, (self.block, holds));
        let Some(Instruction { operation, arguments, .. }) = self.definitions.instruction(flag).cloned() else {
            return;
        };
        match operation {
            Operation::Not => self.learn(arguments[0], !holds),
            Operation::And | Operation::Or if holds == (operation == Operation::And) => {
                arguments.into_iter().for_each(|operand| self.learn(operand, holds));
            }
            Operation::HasTag(tag) if holds => drop(self.tags.insert(self.twin(arguments[0]), (self.block, tag))),
            Operation::Compare(comparison) => {
                let opposite = Computed { results: [self.function.flag(!holds)][..].into(), is_checked: false };
                self.computed.insert((Operation::Compare(comparison.negated()), arguments), (self.block, opposite));
            }
            _ => {}
        }
    }

    fn is_redundant(&mut self, instruction: &mut Instruction) -> bool {
        let Shared { types, texts, .. } = *self.shared;
        let mut folder = Folder { function: self.function, definitions: &self.definitions, types, texts };
        let equal = folder.fold(instruction).or_else(|| self.known_result(instruction));
        if let Some(value) = equal {
            self.renaming.insert(instruction.results[0], value);
            return true;
        }
        let first = instruction.arguments.first().copied();
        match (instruction.operation, first) {
            (Operation::Check(_), Some(flag)) => {
                self.learn(flag, true);
                self.function.as_flag(flag) == Some(true)
            }
            (Operation::WarnInexact(_), Some(loss)) => self.function.as_word(loss) == Some(0),
            (Operation::Unshare | Operation::Detach, Some(array)) => {
                self.twins[instruction.results[0]] = Some(self.twin(array));
                false
            }
            _ => self.is_repeatable(instruction) && self.reuse(instruction),
        }
    }

    fn is_repeatable(&self, instruction: &Instruction) -> bool {
        let gives_scalars = || instruction.results.iter().all(|&result| !self.function.is_counted(result));
        match instruction.operation {
            Operation::Call(callee) => self.shared.is_pure[callee] && gives_scalars(),
            // Each place has a warning of its own.
            Operation::Runtime(symbol) => symbol.signature().effect == Effect::Plain && gives_scalars(),
            _ => instruction.behaviour().is_repeatable(),
        }
    }

    fn earlier(&self, key: &Key, instruction: &Instruction) -> Option<&Computed> {
        self.recall(self.computed.get(key)).filter(|earlier| earlier.is_checked || instruction.site.is_none())
    }

    fn reuse(&mut self, instruction: &Instruction) -> bool {
        let key = self.key(instruction.operation, &instruction.arguments);
        let Some(earlier) = self.earlier(&key, instruction).map(|earlier| earlier.results.clone()) else {
            let computed = Computed { results: instruction.results.clone(), is_checked: instruction.site.is_some() };
            self.computed.insert(key, (self.block, computed));
            return false;
        };
        for (&result, earlier) in instruction.results.iter().zip(earlier) {
            if self.function.is_counted(result) {
                self.twins[result] = Some(earlier);
                return false;
            }
            self.renaming.insert(result, earlier);
        }
        true
    }

    fn known_result(&mut self, instruction: &Instruction) -> Option<Value> {
        match instruction.operation {
            Operation::HasTag(tag) => {
                let known = *self.recall(self.tags.get(&self.twin(instruction.arguments[0])))?;
                Some(self.function.flag(known == tag))
            }
            Operation::Load(access) if !self.function.is_counted(instruction.results[0]) => {
                self.known_element(access, instruction)
            }
            _ => None,
        }
    }

    /// Goes back over the stores that made the array, to one that wrote the slot or to a load that read it.
    fn known_element(&self, access: Access, load: &Instruction) -> Option<Value> {
        let mut key = self.key(load.operation, &load.arguments);
        let split = |word| self.definitions.split_addend(self.function, word);
        let wanted = [split(load.arguments[1]), split(load.arguments[2])];
        for _ in 0..STORES_LOOKED_PAST {
            let (Operation::Store(other) | Operation::Take(other), operands) = self.definitions.get(key.1[0])? else {
                return None;
            };
            let [base, offset] = [split(operands[1]), split(operands[2])];
            if other.displacement == access.displacement {
                if [base, offset] == wanted {
                    return operands.get(3).copied();
                } else if base != wanted[0] || offset.0 != wanted[1].0 {
                    return None;
                }
            }
            key.1[0] = self.twin(operands[0]);
            if let Some(earlier) = self.earlier(&key, load) {
                return Some(earlier.results[0]);
            }
        }
        None
    }
}
