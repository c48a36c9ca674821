//! Moves the blocks of one piece into a function of their own.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::frame::{Frame, Home};
use super::plan::Plan;
use super::{FINISHED, dispatch};
use crate::ir::builder::Builder;
use crate::ir::{BlockId, Constant, Edge, Exit, Function, Kind, Operation, Value, Variable, is_counted};

/// A scalar that a piece mentions at most this often, and never in a loop, is not worth a register.
const FEW_MENTIONS: usize = 4;

/// What a piece does with one variable.
#[derive(Default)]
struct Usage {
    mentions: usize,
    is_in_loop: bool,
    is_set: bool,
}

/// Where a piece keeps a variable.
#[derive(Clone, Copy)]
enum Storage {
    Own(Variable),
    InFrame(Home),
}

pub fn extract(whole: &mut Function, plan: &Plan, frame: &Frame, index: usize) -> Function {
    let mut piece = Function::new(format!("{}.piece", whole.name), None, &[Kind::Word; 2], vec![Kind::Word]);
    let (address, label) = (piece.parameters()[0], piece.parameters()[1]);
    let leave = piece.new_block(&[Kind::Word]);
    let code = &mut Builder::at(&mut piece, Function::ENTRY);

    let mut storage = FxHashMap::default();
    for (variable, usage) in usages(whole, plan, index) {
        let kind = whole.variables[variable];
        let is_rare = !is_counted(kind) && !usage.is_in_loop && usage.mentions <= FEW_MENTIONS;
        if let Some(home) = frame.homes[variable].filter(|_| is_rare) {
            storage.insert(variable, Storage::InFrame(home));
            continue;
        }
        let own = code.function.variables.push(kind);
        storage.insert(variable, Storage::Own(own));
        let Some(home) = frame.homes[variable] else { continue };
        code.enter(Function::ENTRY);
        let value = code.value(home.take(), &[address], kind);
        code.set(own, value);
        code.enter(leave);
        let is_needed = index < home.last_piece;
        if is_counted(kind) || (is_needed && usage.is_set) {
            let value = if is_needed { code.get(own) } else { code.function.intern(Constant::initial(kind)) };
            code.emit(home.store(), &[address, value], &[], None);
        }
    }
    let next = code.enter(leave);
    code.exit(Exit::Return(next));

    let blocks: FxHashMap<_, _> = plan.blocks_of(index).iter().map(|&id| (id, code.new_block())).collect();
    let entrances = plan.blocks_of(index).iter().filter(|&&id| plan.places[id].is_entrance);
    let entrances: Vec<_> = entrances.map(|&id| (plan.places[id].label, blocks[&id])).collect();
    code.enter(Function::ENTRY);
    dispatch(code, label, &entrances);

    let mut mover = Mover { whole, piece, plan, address, leave, storage, blocks, values: FxHashMap::default() };
    plan.blocks_of(index).iter().for_each(|&id| mover.block(id));
    mover.piece
}

fn usages(whole: &Function, plan: &Plan, index: usize) -> BTreeMap<Variable, Usage> {
    let mut usages = BTreeMap::<Variable, Usage>::new();
    for &block in plan.blocks_of(index) {
        for instruction in &whole.blocks[block].instructions {
            if let Operation::Get(variable) | Operation::Set(variable) = instruction.operation {
                let usage = usages.entry(variable).or_default();
                usage.mentions += 1;
                usage.is_in_loop |= plan.places[block].is_in_short_loop;
                usage.is_set |= instruction.operation == Operation::Set(variable);
            }
        }
    }
    usages
}

struct Mover<'a> {
    whole: &'a mut Function,
    piece: Function,
    plan: &'a Plan,
    /// The address of the frame.
    address: Value,
    /// Puts the variables back, and returns the label that it is passed.
    leave: BlockId,
    storage: FxHashMap<Variable, Storage>,
    blocks: FxHashMap<BlockId, BlockId>,
    values: FxHashMap<Value, Value>,
}

impl Mover<'_> {
    fn value(&mut self, value: Value) -> Value {
        match self.whole.constant(value) {
            Some(constant) => self.piece.intern(constant),
            None => *self.values.entry(value).or_insert_with(|| self.piece.new_value(self.whole.kind(value))),
        }
    }

    fn leave_for(&mut self, label: i64) -> Edge {
        Edge { target: self.leave, arguments: vec![self.piece.word(label)] }
    }

    fn block(&mut self, id: BlockId) {
        let mut block = std::mem::take(&mut self.whole.blocks[id]);
        block.replace_uses(|value| self.value(value));
        let results = block.instructions.iter_mut().flat_map(|instruction| &mut instruction.results);
        block.parameters.iter_mut().chain(results).for_each(|value| *value = self.value(*value));
        for instruction in &mut block.instructions {
            let (Operation::Get(variable) | Operation::Set(variable)) = instruction.operation else { continue };
            let reads = instruction.operation == Operation::Get(variable);
            instruction.operation = match self.storage[&variable] {
                Storage::Own(own) if reads => Operation::Get(own),
                Storage::Own(own) => Operation::Set(own),
                Storage::InFrame(home) => {
                    instruction.arguments.insert(0, self.address);
                    if reads { home.take() } else { home.store() }
                }
            };
        }
        for edge in block.exit.edges_mut() {
            match self.blocks.get(&edge.target) {
                Some(&target) => edge.target = target,
                None => *edge = self.leave_for(self.plan.places[edge.target].label),
            }
        }
        if let Exit::Return(_) = block.exit {
            block.exit = Exit::Jump(self.leave_for(FINISHED));
        }
        self.piece.blocks[self.blocks[&id]] = block;
    }
}
