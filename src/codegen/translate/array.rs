//! Indexes, elements and the sharing of arrays.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I32, I64};
use cranelift_codegen::ir::{InstBuilder, Value};
use smallvec::smallvec;
use tpd_runtime::native::layout::{self, Buffer};
use tpd_runtime::native::symbol::{Failure, Symbol};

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
        let offset = self.builder.ins().iadd_imm_s(operands[0], -1);
        if site.is_some() {
            let is_outside = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, offset, operands[1]);
            self.fail_when((is_outside, true), failure, site, |_| operands.into());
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
        let (seen, sentinel) = match site.and(access.unset) {
            None => return value,
            Some(Unset::Integer) => {
                self.if_it_looks_unset(value[0], Symbol::ArrayRequireMark, access, element, site);
                return value;
            }
            Some(Unset::Real) => {
                let upper_half = self.builder.ins().load(I32, TRUSTED, element.address, access.displacement + 4);
                (upper_half, layout::UNSET_REAL_HALF.into())
            }
            Some(Unset::Character) => (value[0], layout::UNSET_CHARACTER.into()),
            Some(Unset::Boolean) => (value[0], layout::UNSET_BOOLEAN.into()),
            Some(Unset::Handle) => (value[0], layout::UNSET_HANDLE as i64),
        };
        let is_unset = self.builder.ins().icmp_imm_s(IntCC::Equal, seen, sentinel);
        self.fail_when((is_unset, true), Failure::UnsetElement, site, |_| Registers::new());
        value
    }

    pub(super) fn store_element(&mut self, access: Access, operands: &[Value], site: Option<SiteId>) -> Registers {
        let element = self.element(access, operands);
        self.store_slot(access.slot, &operands[4..], element.address, access.displacement);
        if site.is_some() {
            self.if_it_looks_unset(operands[4], Symbol::ArrayMark, access, element, site);
        }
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
            let displacement = this.word(access.displacement.into());
            this.call_thunk(Thunk::Element(symbol), &[element.buffer, element.row, element.index, displacement], site);
            smallvec![]
        });
    }

    pub(super) fn unshare(&mut self, operands: &[Value], site: Option<SiteId>) -> Registers {
        let is_shared = self.is_shared(operands[0]);
        self.unless_rare(is_shared, &operands[..2], |this| this.call_runtime(Symbol::ArrayCopy, operands, site))
    }

    pub(super) fn detach(&mut self, operands: &[Value], site: Option<SiteId>) -> Registers {
        let whole = self.load(I64, operands[0], offset_of!(Buffer, length));
        let is_part = self.builder.ins().icmp(IntCC::NotEqual, whole, operands[2]);
        self.unless_rare(is_part, &operands[..2], |this| this.call_runtime(Symbol::ArrayCopy, operands, site))
    }
}
