//! A set of registers whose copies share what they have in common.
//!
//! A long function has a set at each label, and neighbours differ little. Work on two sets skips their shared parts.

use std::rc::Rc;

use crate::interpreter::code::Register;

/// A tree of words of 64 registers. Word `n` has the words `2n + 1` and `2n + 2` below it, and no subtree is empty.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct RegisterSet(Option<Rc<Node>>);

#[derive(Clone, Default, PartialEq, Eq)]
struct Node {
    bits: u64,
    children: [RegisterSet; 2],
}

/// The turns from the root to the word of a register.
fn path(register: Register) -> impl Iterator<Item = usize> {
    let number = register as usize / 64 + 1;
    (0..number.ilog2()).rev().map(move |level| (number >> level) & 1)
}

fn bit(register: Register) -> u64 {
    1 << (register % 64)
}

impl RegisterSet {
    pub fn contains(&self, register: Register) -> bool {
        let node = path(register).fold(self.0.as_deref(), |node, turn| node?.children[turn].0.as_deref());
        node.is_some_and(|node| node.bits & bit(register) != 0)
    }

    /// Gives whether the register is new.
    pub fn insert(&mut self, register: Register) -> bool {
        let is_new = !self.contains(register);
        if is_new {
            self.flip(path(register), bit(register));
        }
        is_new
    }

    /// Gives whether the register was there.
    pub fn remove(&mut self, register: Register) -> bool {
        let was_there = self.contains(register);
        if was_there {
            self.flip(path(register), bit(register));
        }
        was_there
    }

    fn flip(&mut self, mut path: impl Iterator<Item = usize>, bit: u64) {
        let node = Rc::make_mut(self.0.get_or_insert_default());
        match path.next() {
            Some(turn) => node.children[turn].flip(path, bit),
            None => node.bits ^= bit,
        }
        if *node == Node::default() {
            self.0 = None;
        }
    }

    /// The registers that `other` lacks.
    pub fn without(&self, other: &Self) -> Vec<Register> {
        let mut registers = Vec::new();
        self.push_difference(other, 0, &mut registers);
        registers
    }

    fn push_difference(&self, other: &Self, word: Register, registers: &mut Vec<Register>) {
        let Some(node) = self.0.as_deref() else { return };
        let empty = Node::default();
        let other = other.0.as_deref().unwrap_or(&empty);
        if std::ptr::eq(node, other) {
            return;
        }
        let mut bits = node.bits & !other.bits;
        while bits != 0 {
            registers.push(word * 64 + bits.trailing_zeros() as Register);
            bits &= bits - 1;
        }
        for (turn, below) in [2 * word + 1, 2 * word + 2].into_iter().enumerate() {
            node.children[turn].push_difference(&other.children[turn], below, registers);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_copy_changes_alone_and_equal_contents_compare_equal() {
        let mut original = RegisterSet::default();
        (0..1000).step_by(7).for_each(|register| assert!(original.insert(register)));
        let mut copy = original.clone();
        assert!(copy.remove(700) && !copy.remove(701) && copy.insert(5000) && !copy.insert(63));
        assert_eq!((original.without(&copy), copy.without(&original)), (vec![700], vec![5000]));
        assert!(copy != original && copy.insert(700) && copy.remove(5000) && copy == original);
    }
}
