//! Reading and writing whole variables, local and global.

use rustc_hash::FxHashSet;
use tpd_base::fault::Failure;
use tpd_base::source::Span;
use tpd_base::types::{MAXIMUM_LENGTH, Type, TypeId};

use super::{Lowering, kinds};
use crate::ir::{Constant, GlobalId, Kind, Operation, Value, Variable, is_counted, kind_of};
use crate::tree::{self, StatementKind};

/// The globals that are more than initialised.
pub fn changing_globals(program: &tree::Program) -> FxHashSet<tree::GlobalId> {
    let mut changed = Vec::new();
    let mut initialised = FxHashSet::default();
    for function in program.functions.values() {
        tree::visit_places(&function.body, &mut |place| changed.push(place.variable));
        tree::visit_statements(&function.body, &mut |statement| match &statement.kind {
            StatementKind::Declare { variables, .. } => changed.extend(variables),
            StatementKind::Initialise { variable, .. } if !initialised.insert(*variable) => changed.push(*variable),
            _ => {}
        });
    }
    let global = |variable| if let tree::Variable::Global(global) = variable { Some(global) } else { None };
    changed.into_iter().filter_map(global).collect()
}

impl Lowering<'_, '_> {
    pub(super) fn type_of(&self, variable: tree::Variable) -> TypeId {
        self.shared.program.declaration(self.source, variable).ty
    }

    pub(super) fn local(&mut self, local: tree::LocalId) -> Vec<Variable> {
        let (types, ty, function) = (self.types, self.source.locals[local].ty, &mut self.code.function);
        let variables = self.locals.entry(local).or_insert_with(|| {
            let kinds = kinds(types, ty).into_iter().chain(types.starts_unset(ty).then_some(Kind::Flag));
            kinds.map(|kind| function.variables.push(kind)).collect()
        });
        variables.clone()
    }

    pub(super) fn read(&mut self, variable: tree::Variable, span: Span) -> Vec<Value> {
        let ty = self.type_of(variable);
        let value = match variable {
            tree::Variable::Local(local) => {
                let mut value: Vec<_> = self.local(local).into_iter().map(|slot| self.code.get(slot)).collect();
                if self.types.starts_unset(ty) {
                    let is_set = value.pop().expect("the flag follows the slots");
                    self.check(is_set, Failure::UnsetVariable, &[], span);
                }
                value
            }
            tree::Variable::Global(global) => {
                let slots = self.require_global(global, span);
                let changes = self.shared.changing_globals.contains(&global);
                let load = if changes { Operation::LoadGlobal } else { Operation::LoadConstant };
                slots.into_iter().map(|slot| self.global_slot(load, slot)).collect()
            }
        };
        if matches!(variable, tree::Variable::Global(_)) {
            self.assume_type(ty, &value);
        }
        value
    }

    pub(super) fn global_slot(&mut self, operation: fn(GlobalId) -> Operation, slot: GlobalId) -> Value {
        self.code.value(operation(slot), &[], kind_of(self.shared.module.globals[slot]))
    }

    /// The slots of a global's value, and its flag.
    fn global(&self, global: tree::GlobalId) -> (Vec<GlobalId>, GlobalId) {
        let (flag, slots) = self.shared.globals[global].split_last().expect("every global has a flag");
        (slots.to_vec(), *flag)
    }

    fn require_global(&mut self, global: tree::GlobalId, span: Span) -> Vec<GlobalId> {
        let (slots, flag) = self.global(global);
        let changes = self.shared.changing_globals.contains(&global);
        let is_set = self.global_slot(if changes { Operation::LoadGlobal } else { Operation::LoadConstant }, flag);
        self.check(is_set, Failure::UnsetVariable, &[], span);
        slots
    }

    /// Releases what a global holds, if anything, and leaves it unset.
    pub(super) fn release_global(&mut self, global: tree::GlobalId) {
        let (mut slots, flag) = self.global(global);
        slots.retain(|&slot| is_counted(kind_of(self.shared.module.globals[slot])));
        if !slots.is_empty() {
            let (release, after) = (self.code.new_block(), self.code.new_block());
            let is_set = self.global_slot(Operation::LoadGlobal, flag);
            self.code.branch(is_set, release, after);
            self.code.enter(release);
            for slot in slots {
                self.global_slot(Operation::TakeGlobal, slot);
            }
            self.code.jump(after, &[]);
            self.code.enter(after);
        }
        let unset = self.code.function.flag(false);
        self.code.emit(Operation::StoreGlobal(flag), &[unset], &[], None);
    }

    /// Sets a variable, whatever it held.
    pub(super) fn initialise(&mut self, variable: tree::Variable, value: &[Value]) {
        if let tree::Variable::Global(global) = variable
            && self.shared.changing_globals.contains(&global)
        {
            self.release_global(global);
        }
        self.put(variable, value);
    }

    pub(super) fn unset(&mut self, variable: tree::Variable) {
        match variable {
            tree::Variable::Local(local) => {
                for slot in self.local(local) {
                    let initial = self.code.function.intern(Constant::initial(self.code.function.variables[slot]));
                    self.code.set(slot, initial);
                }
            }
            tree::Variable::Global(global) => self.release_global(global),
        }
    }

    /// The value of a variable that cannot be unset, or else fails at `span`. It must be [put](Self::put) back.
    pub(super) fn take(&mut self, variable: tree::Variable, span: Span) -> Vec<Value> {
        match variable {
            tree::Variable::Local(_) => self.read(variable, span),
            tree::Variable::Global(global) => {
                let slots = self.require_global(global, span);
                slots.into_iter().map(|slot| self.global_slot(Operation::TakeGlobal, slot)).collect()
            }
        }
    }

    pub(super) fn put(&mut self, variable: tree::Variable, value: &[Value]) {
        let set = self.code.function.flag(true);
        let values = value.iter().copied().chain([set]);
        match variable {
            tree::Variable::Local(local) => {
                for (slot, value) in self.local(local).into_iter().zip(values) {
                    self.code.set(slot, value);
                }
            }
            tree::Variable::Global(global) => {
                for (&slot, value) in self.shared.globals[global].iter().zip(values) {
                    self.code.emit(Operation::StoreGlobal(slot), &[value], &[], None);
                }
            }
        }
    }

    /// Tells the passes the ranges that a value's type promises, where they cannot see how the value was made.
    pub(super) fn assume_type(&mut self, ty: TypeId, value: &[Value]) {
        let (words, greatest) = match self.types[ty] {
            Type::Natural => (value, i64::MAX),
            Type::Array { .. } => (&value[1..], MAXIMUM_LENGTH),
            _ => return,
        };
        let (least, greatest) = (self.code.word(0), self.code.word(greatest));
        for &word in words {
            self.code.assume(word, least, greatest);
        }
    }
}
