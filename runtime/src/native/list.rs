//! Lists.

use std::ptr::null_mut;

use tpd_base::types::TypeId;

use super::boxed::{Dynamic, OwnDynamic};
use super::counted::{Own, Ref};
use super::layout::Cell;

/// A list that its holder has a reference to. `None` is the empty list.
pub(super) type List = Option<Own<Cell>>;

pub(super) fn into_pointer(list: List) -> *mut Cell {
    list.map_or(null_mut(), Own::into_pointer)
}

#[inline]
pub(super) fn prepend(first: OwnDynamic, rest: List) -> Own<Cell> {
    let (tag, payload) = first.into_parts();
    Own::allocate(Cell { count: 1, tag: tag.0, payload, next: into_pointer(rest) }, size_of::<Cell>())
}

impl Ref<Cell> {
    #[inline]
    pub(super) fn first(self) -> Dynamic {
        // SAFETY: the cell keeps its element alive.
        unsafe { Dynamic::new(TypeId(self.tag), self.payload) }
    }

    #[inline]
    pub(super) fn rest(self) -> Option<Self> {
        // SAFETY: the cell keeps the next one alive.
        (!self.next.is_null()).then(|| unsafe { Self::new(self.next) })
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_list_join(left: List, right: List) -> List {
    if right.is_none() {
        return left;
    }
    let mut joined = left;
    let mut link = &mut joined;
    while link.as_ref().is_some_and(Own::is_unshared) {
        link = link.as_mut().map(rest_mut)?;
    }
    let shared = link.take();
    for cell in std::iter::successors(shared.as_ref().map(Own::borrow), |cell| cell.rest()) {
        link = rest_mut(link.insert(prepend(cell.first().share(), None)));
    }
    *link = right;
    joined
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_list_reverse(mut list: List) -> List {
    let mut reversed = None;
    while let Some(mut cell) = list {
        list = std::mem::replace(rest_mut(&mut cell), reversed);
        reversed = Some(cell);
    }
    reversed
}

/// The rest of the list after an unshared cell.
#[inline(always)]
fn rest_mut(cell: &mut Own<Cell>) -> &mut List {
    // SAFETY: `next` is null or a reference to a cell, which is exactly how a `List` is represented.
    unsafe { &mut *(&raw mut cell.next).cast() }
}
