//! Lists. Only through them can values nest deeper than their types do, so dropping one must not recurse.

use std::mem::take;
use std::rc::Rc;

use super::{Value, memory};
use crate::interpreter::stop::Outcome;

/// The bytes that a cell takes, with its reference counts and the allocator's record of it.
const CELL_SIZE: usize = size_of::<Cell>() + 3 * size_of::<usize>();

/// `None` is the empty list.
pub type List = Option<Rc<Cell>>;

pub struct Cell {
    pub first: Value,
    pub rest: List,
}

#[inline]
pub fn prepend(first: Value, rest: List) -> Outcome<List> {
    memory::charge(CELL_SIZE)?;
    Ok(Some(Rc::new(Cell { first, rest })))
}

/// Reuses the cells at the start of `left` that nothing else holds, and copies the others.
pub fn join(mut left: List, right: List) -> Outcome<List> {
    if right.is_none() {
        return Ok(left);
    }
    let mut link = &mut left;
    while let Some(cell) = link {
        if Rc::strong_count(cell) > 1 {
            memory::charge(CELL_SIZE)?;
            *cell = Rc::new(Cell { first: cell.first.clone(), rest: cell.rest.clone() });
        }
        link = &mut Rc::get_mut(cell).expect("a shared cell was just copied").rest;
    }
    *link = right;
    Ok(left)
}

/// Whether dropping this value would drop others.
#[inline]
fn is_last_holder(value: &Value) -> bool {
    match value {
        Value::List(Some(cell)) => Rc::strong_count(cell) == 1,
        Value::Array(whole) | Value::Record(whole) => Rc::strong_count(whole) == 1,
        _ => false,
    }
}

impl Drop for Cell {
    #[inline]
    fn drop(&mut self) {
        memory::refund(CELL_SIZE);
        if is_last_holder(&self.first) || self.rest.is_some() {
            dismantle(self);
        }
    }
}

/// Empties the cell, and each cell that only it leads to before that one is dropped.
fn dismantle(cell: &mut Cell) {
    let mut waiting = Vec::new();
    let mut next = open(cell, &mut waiting);
    loop {
        match next {
            Value::List(Some(mut cell)) => {
                if let Some(cell) = Rc::get_mut(&mut cell) {
                    next = open(cell, &mut waiting);
                    continue;
                }
            }
            Value::Array(mut whole) | Value::Record(mut whole) => {
                if let Some(overlay) = Rc::get_mut(&mut whole).and_then(|whole| whole.overlay.take()) {
                    waiting.extend(overlay.into_values());
                } else if let Some(part) = Rc::get_mut(&mut whole).and_then(|whole| pop_holder(&mut whole.parts)) {
                    waiting.push(Value::Array(whole));
                    next = part;
                    continue;
                }
            }
            _ => {}
        }
        let Some(outer) = waiting.pop() else { return };
        next = outer;
    }
}

/// Empties a cell and gives what to drop next. The element goes first, so that a long list keeps little waiting.
#[inline]
fn open(cell: &mut Cell, waiting: &mut Vec<Value>) -> Value {
    let (first, rest) = (take(&mut cell.first), cell.rest.take());
    if !is_last_holder(&first) {
        return Value::List(rest);
    }
    if rest.is_some() {
        waiting.push(Value::List(rest));
    }
    first
}

/// Drops parts from the end until it meets one that holds others.
fn pop_holder(parts: &mut Vec<Value>) -> Option<Value> {
    std::iter::from_fn(|| parts.pop()).find(is_last_holder)
}
