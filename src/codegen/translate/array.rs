//! Indexes and elements of arrays.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I32, I64};
use cranelift_codegen::ir::{Block, InstBuilder, Value};
use smallvec::smallvec;
use tpd_base::fault::Failure;
use tpd_runtime::native::layout::{self, Buffer};
use tpd_runtime::native::symbol::Symbol;

use super::memory::TRUSTED;
use super::{Registers, Translator};
use crate::codegen::thunk::Thunk;
use crate::ir::{Access, SiteId, Unset};

/// The operands that every access begins with.
#[derive(Clone, Copy)]
struct Element {
    buffer: Value,
    /// The address that `index` counts from.
    row: Value,
    index: Value,
    address: Value,
}

impl Translator<'_, '_, '_> {
    pub(super) fn offset(&mut self, failure: Failure, operands: &[Value], site: Option<SiteId>) -> Value {
        let mut offset = self.builder.ins().iadd_imm_s(operands[0], -1);
        if site.is_some() {
            offset = self.opaque(offset);
            let is_outside = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, offset, operands[1]);
            self.fail_when((is_outside, true), failure, site, |this| {
                smallvec![this.builder.ins().iadd_imm_s(offset, 1), operands[1]]
            });
        }
        offset
    }

    fn element(&mut self, access: Access, operands: &[Value]) -> Element {
        let row = self.scaled(operands[1], operands[2], access.stride);
        Element { buffer: operands[0], row, index: operands[3], address: self.scaled(row, operands[3], access.stride) }
    }

    pub(super) fn load_element(&mut self, access: Access, operands: &[Value], site: Option<SiteId>) -> Registers {
        let element = self.element(access, operands);
        let value = self.load_slot(access.slot, element.address, access.displacement);
        match site.and(access.unset) {
            None => {}
            Some(Unset::Integer) => self.if_it_looks_unset(value[0], Symbol::ArrayRequireMark, access, element, site),
            Some(_) => {
                let is_unset = self.looks_unset(access, element.address);
                self.fail_when((is_unset, true), Failure::UnsetElement, site, |_| Registers::new());
            }
        }
        value
    }

    pub(super) fn peek_element(&mut self, access: Access, operands: &[Value]) -> Registers {
        let element = self.element(access, operands);
        let value = self.load_slot(access.slot, element.address, access.displacement)[0];
        let yes = self.builder.ins().iconst(I8, 1);
        let Some(unset) = access.unset else { return smallvec![value, yes] };
        let looks_unset = self.looks_unset(access, element.address);
        let is_set = self.unless_rare(looks_unset, &[yes], |this| {
            if unset != Unset::Integer {
                return smallvec![this.builder.ins().iconst(I8, 0)];
            }
            let address = this.builder.ins().iadd_imm_s(element.address, i64::from(access.displacement));
            this.call_runtime(Symbol::ArrayIsMarked, &[element.buffer, address], None)
        });
        smallvec![value, is_set[0]]
    }

    fn looks_unset(&mut self, access: Access, address: Value) -> Value {
        let sentinel = match access.unset.expect("only scalar elements can be unset") {
            Unset::Integer => layout::UNSET_INTEGER,
            Unset::Real => layout::UNSET_REAL_HALF.into(),
            Unset::Character => layout::UNSET_CHARACTER.into(),
            Unset::Boolean => layout::UNSET_BOOLEAN.into(),
            Unset::Handle => layout::UNSET_HANDLE as i64,
        };
        let seen = match access.unset {
            Some(Unset::Real) => self.builder.ins().load(I32, TRUSTED, address, access.displacement + 4),
            _ => self.load_slot(access.slot, address, access.displacement)[0],
        };
        self.builder.ins().icmp_imm_s(IntCC::Equal, seen, sentinel)
    }

    /// Asks the runtime to look at more elements only if both the next one and the last one are set.
    pub(super) fn are_set(&mut self, access: Access, operands: &[Value]) -> Value {
        let (buffer, stride) = (operands[0], access.stride);
        let elements = self.builder.ins().iadd_imm_s(buffer, size_of::<Buffer>() as i64);
        let bytes_before = self.builder.ins().isub(operands[1], elements);
        let before = self.builder.ins().ushr_imm_s(bytes_before, i64::from(stride.ilog2()));
        let last = self.builder.ins().iadd(before, operands[2]);
        let is_below = |this: &mut Self, field| {
            let count = this.load(I64, buffer, field);
            this.builder.ins().icmp(IntCC::UnsignedLessThan, last, count)
        };

        let (answer, no) = (self.new_block([I8]), self.builder.ins().iconst(I8, 0));
        let is_short = self.builder.ins().icmp(IntCC::UnsignedLessThan, operands[2], operands[3]);
        self.answer_if(is_short, answer, no);
        let is_known = is_below(self, offset_of!(Buffer, known_set));
        self.answer_if(is_known, answer, is_known);
        let exists = is_below(self, offset_of!(Buffer, length));
        let is_missing = self.builder.ins().icmp_imm_s(IntCC::Equal, exists, 0);
        self.answer_if(is_missing, answer, no);
        for position in [last, self.load(I64, buffer, offset_of!(Buffer, known_set))] {
            let address = self.scaled(elements, position, stride);
            let looks_unset = self.looks_unset(access, address);
            self.answer_if(looks_unset, answer, no);
        }
        let search = self.new_cold_block();
        self.jump(search, &[]);
        self.builder.switch_to_block(search);
        self.call_thunk(Thunk::Plain(Symbol::ArrayFindSet), &[buffer], None);
        let is_known = is_below(self, offset_of!(Buffer, known_set));
        self.jump(answer, &[is_known]);
        self.builder.switch_to_block(answer);
        self.builder.block_params(answer)[0]
    }

    fn answer_if(&mut self, condition: Value, block: Block, answer: Value) {
        let next = self.new_block([]);
        self.builder.ins().brif(condition, block, &[answer.into()], next, &[]);
        self.builder.switch_to_block(next);
    }

    pub(super) fn store_element(&mut self, access: Access, operands: &[Value], site: Option<SiteId>) -> Registers {
        let element = self.element(access, operands);
        self.store_slot(access.slot, &operands[4..], element.address, access.displacement);
        if site.is_some() {
            self.if_it_looks_unset(operands[4], Symbol::ArrayMark, access, element, site);
        }
        operands[..2].into()
    }

    pub(super) fn fill(&mut self, access: Access, operands: &[Value]) -> Registers {
        let first = self.element(access, operands).address;
        let arguments = [first, operands[5], self.as_word(operands[4]), self.word(access.stride.into())];
        self.call_runtime(Symbol::ArrayFill, &arguments, None);
        operands[..2].into()
    }

    fn if_it_looks_unset(
        &mut self,
        integer: Value,
        symbol: Symbol,
        access: Access,
        element: Element,
        site: Option<SiteId>,
    ) {
        let looks_unset = self.builder.ins().icmp_imm_s(IntCC::Equal, integer, layout::UNSET_INTEGER);
        self.unless_rare(looks_unset, &[], |this| {
            let (row, distance) = this.split_address(element.buffer, element.row);
            let displacement = this.word(distance + i64::from(access.displacement));
            this.call_thunk(Thunk::Element(symbol), &[element.buffer, row, element.index, displacement], site);
            smallvec![]
        });
    }
}
