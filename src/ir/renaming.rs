//! Values that have been replaced by others.

use cranelift_entity::SecondaryMap;

use super::{Function, Value};

#[derive(Default)]
pub struct Renaming(SecondaryMap<Value, Option<Value>>);

impl Renaming {
    pub fn insert(&mut self, old: Value, new: Value) {
        self.0[old] = Some(new);
    }

    pub fn contains(&self, value: Value) -> bool {
        self.0[value].is_some()
    }

    /// What stands for `value` now. Shortens the chain of replacements that it follows.
    pub fn resolve(&mut self, mut value: Value) -> Value {
        let last = std::iter::successors(Some(value), |&value| self.0[value]).last().unwrap_or(value);
        while value != last {
            value = self.0[value].replace(last).unwrap_or(last);
        }
        last
    }

    pub fn apply(&mut self, function: &mut Function) {
        for block in function.blocks.values_mut() {
            block.replace_uses(|value| self.resolve(value));
        }
    }
}
