//! List cells and boxes, taken from the free lists and given back to them in line.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use smallvec::smallvec;
use tpd_base::types::TypeId;
use tpd_runtime::native::image::Context;
use tpd_runtime::native::layout::{BOX_HEADER, Cell, FREE_LINK, Layout, SIZE_CLASSES};
use tpd_runtime::native::symbol::Symbol;

use super::memory::TRUSTED;
use super::{Registers, Translator};
use crate::codegen::target::registers;
use crate::ir::{Kind, Operation, SiteId, kind_of};

/// Where the free list for blocks of this size starts, if there is one.
fn free_list(size: usize) -> Option<usize> {
    let class = size.max(FREE_LINK + 8).div_ceil(8);
    (class < SIZE_CLASSES).then_some(offset_of!(Context, free_lists) + 8 * class)
}

impl Translator<'_, '_, '_> {
    /// A cell or a box, with a count of one and this tag.
    fn allocate(&mut self, size: usize, tag: Value, site: Option<SiteId>) -> Value {
        let from_runtime = |this: &mut Self| {
            let size = this.word(size as i64);
            this.call_runtime(Symbol::Allocate, &[size], site)
        };
        let block = match free_list(size) {
            None => from_runtime(self)[0],
            Some(list) => {
                let from_list = |this: &mut Self, empty| {
                    let state = this.state();
                    let block = this.load(I64, state, list);
                    let is_empty = this.builder.ins().icmp_imm_s(IntCC::Equal, block, 0);
                    this.leave_if(is_empty, empty);
                    let next = this.load(I64, block, FREE_LINK);
                    this.store(next, state, list);
                    smallvec![block]
                };
                self.either(from_list, from_runtime)[0]
            }
        };
        let one = self.builder.ins().iconst(I32, 1);
        self.store(one, block, offset_of!(Cell, count));
        self.builder.ins().istore32(TRUSTED, tag, block, offset_of!(Cell, tag) as i32);
        block
    }

    pub(super) fn first(&mut self, cell: Value) -> Registers {
        let tag = self.builder.ins().uload32(TRUSTED, cell, offset_of!(Cell, tag) as i32);
        smallvec![tag, self.load(I64, cell, offset_of!(Cell, payload))]
    }

    pub(super) fn rest(&mut self, cell: Value) -> Value {
        self.load(I64, cell, offset_of!(Cell, next))
    }

    pub(super) fn prepend(&mut self, operands: &[Value], site: Option<SiteId>) -> Value {
        let cell = self.allocate(size_of::<Cell>(), operands[0], site);
        self.store(operands[1], cell, offset_of!(Cell, payload));
        self.store(operands[2], cell, offset_of!(Cell, next));
        cell
    }

    /// An unshared cell hands its reference to the rest on, and is the next to be allocated.
    pub(super) fn pop(&mut self, cell: Value) -> Value {
        let rest = self.rest(cell);
        let (shared, done) = (self.new_block([]), self.new_block([]));
        let remaining = self.add_to_count(cell, -1);
        self.leave_if(remaining, shared);

        let (first, state) = (self.first(cell), self.state());
        let list = free_list(size_of::<Cell>()).expect("a cell is small");
        let next = self.load(I64, state, list);
        self.store(next, cell, FREE_LINK);
        self.store(cell, state, list);
        self.count(Operation::Release, Kind::Dynamic, &first);
        self.jump(done, &[]);

        self.builder.switch_to_block(shared);
        self.count(Operation::Retain, Kind::List, &[rest]);
        self.jump(done, &[]);
        self.builder.switch_to_block(done);
        rest
    }

    pub(super) fn pack(&mut self, tag: TypeId, mut operands: &[Value], site: Option<SiteId>) -> Registers {
        let (layout, tag) = (Layout::of(&self.module.types, tag), self.tag(tag));
        let block = self.allocate(BOX_HEADER + layout.size as usize, tag, site);
        for (slot, offset) in layout.slots {
            let value;
            (value, operands) = operands.split_at(registers(kind_of(slot)).len());
            self.store_slot(slot, value, block, (BOX_HEADER as u32 + offset) as i32);
        }
        smallvec![tag, block]
    }
}
