//! The persistent form of a large array: a sparse radix tree of the parts that have changed, laid over a base.
//!
//! Declaring a large array, or storing to one that is shared, makes an overlay in constant time. A store then copies
//! only the path to one leaf. An overlay is slower to use than a flat array, so each use earns credit, and the array is
//! flattened once that has paid for the copy.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use tpd_base::types::TypeId;

use super::memory::{Charge, Storage};
use super::{Composite, Value};
use crate::interpreter::stop::Outcome;

/// Each level of the tree takes this many bits of a position.
const BITS: u32 = 5;
const FAN_OUT: usize = 1 << BITS;

/// Credit is counted in parts that may be copied. A read or a store earns this much.
const CREDIT_OF_ACCESS: usize = 4;
/// An array is flattened before its leaves cover an eighth of it, so the tree adds little to its peak of memory.
const CREDIT_OF_LEAF: usize = 8 * FAN_OUT;

/// The bytes that an [`Overlay`] takes, with the allocator's record of it.
const OVERLAY_SIZE: usize = 80;

/// What the array holds wherever the tree has no leaf.
#[derive(Clone)]
pub enum Base {
    Repeated(Value),
    Flat(Rc<Composite>),
}

impl Base {
    /// `None` beyond its end, where only the tree can have parts.
    #[inline]
    fn get(&self, position: usize) -> Option<&Value> {
        match self {
            Self::Repeated(part) => Some(part),
            Self::Flat(array) => array.parts.get(position),
        }
    }
}

pub struct Overlay {
    length: usize,
    base: Base,
    /// A node is a small flat array, so it is shared, counted and dropped as any value is. An absent one is unset.
    root: Value,
    /// How far a position is shifted to give the root's child.
    shift: u32,
    credit: Cell<usize>,
    /// Reads cannot replace an array that others hold, so the flat copy that they have paid for is kept here.
    flat: OnceCell<Rc<Composite>>,
    _charge: Charge<OVERLAY_SIZE>,
}

impl Overlay {
    pub fn new(length: usize, base: Base) -> Outcome<Self> {
        let (shift, root) = ((length.max(2) - 1).ilog2() / BITS * BITS, Value::Unset);
        Ok(Self { length, base, root, shift, credit: Cell::new(0), flat: OnceCell::new(), _charge: Charge::new()? })
    }

    /// A copy that shares the tree. It takes the credit along, for credit that both kept would be spent twice.
    pub fn fork(&self) -> Outcome<Self> {
        let credit = Cell::new(self.credit.take());
        Ok(Self { root: self.root.clone(), shift: self.shift, credit, ..Self::new(self.length, self.base.clone())? })
    }

    #[inline]
    pub fn length(&self) -> usize {
        self.length
    }

    /// Like `get_mut`, it needs there to be no flat copy. A part that comes into range must be stored next.
    pub fn resize(&mut self, ty: TypeId, length: usize) -> Outcome<()> {
        if length.div_ceil(FAN_OUT) > 1 << self.shift {
            let root = Composite::new(ty, FAN_OUT, |_| Ok(std::mem::take(&mut self.root)))?;
            (self.root, self.shift) = (Value::Array(root), self.shift + BITS);
        }
        self.length = length;
        Ok(())
    }

    /// The position is in range, here and in the next two functions.
    pub fn get(&self, position: usize) -> &Value {
        let (mut node, mut shift) = (&self.root, self.shift);
        while let Value::Array(children) = node {
            node = &children.parts[(position >> shift) % FAN_OUT];
            if shift == 0 {
                return node;
            }
            shift -= BITS;
        }
        self.base.get(position).expect("what was added to the base has been stored")
    }

    /// Like `get`, but it earns credit.
    #[inline]
    pub fn read(&self, ty: TypeId, position: usize) -> &Value {
        match self.visit(ty) {
            Some(flat) => &flat.parts[position],
            None => self.get(position),
        }
    }

    /// Makes or copies the nodes on the way. There must be no flat copy, which the change would leave behind.
    pub fn get_mut(&mut self, ty: TypeId, position: usize) -> Outcome<&mut Value> {
        let mut node = &mut self.root;
        for level in (0..=self.shift / BITS).rev() {
            let shift = level * BITS;
            let child = (position >> shift) % FAN_OUT;
            if node.is_unset() {
                let first = (position >> shift) - child;
                *node = Value::Array(if level == 0 {
                    self.credit.update(|credit| credit + CREDIT_OF_LEAF);
                    Composite::new(ty, FAN_OUT, |offset| {
                        Ok(self.base.get(first + offset).cloned().unwrap_or_default())
                    })?
                } else {
                    Composite::new(ty, FAN_OUT, |_| Ok(Value::Unset))?
                });
            }
            node = node.part_mut(child)?;
        }
        Ok(node)
    }

    /// Earns the credit of one access, and gives the flat copy if it has been paid for.
    #[inline]
    pub fn visit(&self, ty: TypeId) -> Option<&Rc<Composite>> {
        self.flat.get().or_else(|| {
            self.credit.update(|credit| credit + CREDIT_OF_ACCESS);
            if self.credit.get() < self.length { None } else { self.flatten(ty) }
        })
    }

    /// Without the memory for a flat copy, the overlay goes on serving.
    #[cold]
    fn flatten(&self, ty: TypeId) -> Option<&Rc<Composite>> {
        self.credit.set(0);
        let mut parts = Storage::with_capacity(self.length).ok()?;
        match &self.base {
            Base::Repeated(part) => parts.resize(self.length, part.clone()),
            Base::Flat(array) => {
                parts.extend_from_slice(&array.parts[..self.length.min(array.parts.len())]);
                parts.resize(self.length, Value::Unset);
            }
        }
        write_leaves(&self.root, self.shift, &mut parts);
        Some(self.flat.get_or_init(|| Composite::flat(ty, parts)))
    }

    /// Writes the changes into a flat base that nothing else holds any more, and gives that. This costs no more than
    /// making the leaves did, so it needs no credit.
    pub fn merge(&mut self) -> Option<Rc<Composite>> {
        let Base::Flat(array) = &mut self.base else { return None };
        let parts = &mut Rc::get_mut(array)?.parts;
        parts.set_length(self.length, Value::Unset).ok()?;
        write_leaves(&self.root, self.shift, parts);
        Some(Rc::clone(array))
    }

    /// All that it holds, for dropping without recursion.
    pub fn into_values(self) -> [Value; 3] {
        let base = match self.base {
            Base::Repeated(part) => part,
            Base::Flat(array) => Value::Array(array),
        };
        [base, self.root, self.flat.into_inner().map_or(Value::Unset, Value::Array)]
    }
}

/// `parts` are those that the node covers.
fn write_leaves(node: &Value, shift: u32, parts: &mut [Value]) {
    let Value::Array(node) = node else { return };
    if shift == 0 {
        return parts.clone_from_slice(&node.parts[..parts.len()]);
    }
    for (child, parts) in node.parts.iter().zip(parts.chunks_mut(1 << shift)) {
        write_leaves(child, shift - BITS, parts);
    }
}
