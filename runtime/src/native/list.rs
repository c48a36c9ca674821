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
    let cell = Cell { count: 1.into(), tag: tag.0, payload, next: into_pointer(rest) };
    // SAFETY: a cell is all header, and this one has taken over the references of `first` and `rest`.
    unsafe { Own::allocate(cell, size_of::<Cell>()) }
}

impl<'a> Ref<'a, Cell> {
    #[inline]
    pub(super) fn first(self) -> Dynamic<'a> {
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
        // SAFETY: the cell was just found to be unshared.
        link = unsafe { rest_mut(link.as_mut()?) };
    }
    let shared = link.take();
    for cell in std::iter::successors(shared.as_ref().map(Own::borrow), |cell| cell.rest()) {
        let copy = link.insert(prepend(cell.first().share(), None));
        // SAFETY: a new cell is unshared.
        link = unsafe { rest_mut(copy) };
    }
    *link = right;
    joined
}

/// # Safety
/// Every cell of the list is unshared.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_list_reverse(mut list: List) -> List {
    let mut reversed = None;
    while let Some(mut cell) = list {
        // SAFETY: the caller's promise.
        list = std::mem::replace(unsafe { rest_mut(&mut cell) }, reversed);
        reversed = Some(cell);
    }
    reversed
}

/// The rest of the list after a cell.
///
/// # Safety
/// The cell is unshared.
#[inline(always)]
unsafe fn rest_mut(cell: &mut Own<Cell>) -> &mut List {
    // SAFETY: `next` is null or a reference to a cell, which is exactly how a `List` is represented.
    unsafe { &mut *(&raw mut cell.header_mut().next).cast() }
}
