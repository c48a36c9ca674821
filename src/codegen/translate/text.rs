//! The operations on texts that are done in line while the characters are narrow.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I64};
use cranelift_codegen::ir::{Block, InstBuilder, Value};
use smallvec::smallvec;
use tpd_runtime::native::layout::Text;
use tpd_runtime::native::symbol::Symbol;

use super::Translator;
use super::memory::TRUSTED;
use crate::ir::SiteId;

impl Translator<'_, '_, '_> {
    pub(super) fn text_length(&mut self, text: Value) -> Value {
        self.load(I64, text, offset_of!(Text, length))
    }

    pub(super) fn text_bytes(&mut self, text: Value) -> Value {
        let is_wide = self.builder.ins().uload8(I64, TRUSTED, text, offset_of!(Text, is_wide) as i32);
        let (mask, data) = (self.builder.ins().iadd_imm_s(is_wide, -1), self.load(I64, text, offset_of!(Text, data)));
        self.builder.ins().band(data, mask)
    }

    pub(super) fn text_at(&mut self, text: Value, bytes: Value, offset: Value) -> Value {
        let narrow = |this: &mut Self, wide| {
            let is_wide = this.builder.ins().icmp_imm_s(IntCC::Equal, bytes, 0);
            this.leave_if(is_wide, wide);
            let address = this.builder.ins().iadd(bytes, offset);
            smallvec![this.builder.ins().uload8(I64, TRUSTED, address, 0)]
        };
        self.either(narrow, |this| {
            let data = this.load(I64, text, offset_of!(Text, data));
            let address = this.scaled(data, offset, 4);
            smallvec![this.builder.ins().uload32(TRUSTED, address, 0)]
        })[0]
    }

    fn add_to_field(&mut self, text: Value, field: usize, change: i64) -> Value {
        let old = self.load(I64, text, field);
        let new = self.builder.ins().iadd_imm_s(old, change);
        self.store(new, text, field);
        new
    }

    pub(super) fn text_rest(&mut self, operands: &[Value], site: Option<SiteId>) -> Value {
        let text = operands[0];
        let in_place = |this: &mut Self, slow| {
            let is_shared = this.is_shared(text);
            this.leave_if(is_shared, slow);
            let is_wide = this.load(I8, text, offset_of!(Text, is_wide));
            this.leave_if(is_wide, slow);
            let no = this.builder.ins().iconst(I8, 0);
            this.store(no, text, offset_of!(Text, owns_front));
            this.add_to_field(text, offset_of!(Text, data), 1);
            this.add_to_field(text, offset_of!(Text, length), -1);
            let (room, one) = (this.load(I64, text, offset_of!(Text, room)), this.word(1));
            let at_least_one = this.builder.ins().umax(room, one);
            let less = this.builder.ins().iadd_imm_s(at_least_one, -1);
            this.store(less, text, offset_of!(Text, room));
            smallvec![text]
        };
        self.either(in_place, |this| this.call_runtime(Symbol::TextRest, operands, site))[0]
    }

    pub(super) fn text_prepend(&mut self, operands: &[Value], site: Option<SiteId>) -> Value {
        let (character, text) = (operands[0], operands[1]);
        let in_place = |this: &mut Self, slow| {
            let (data, start) = (this.load(I64, text, offset_of!(Text, data)), this.word(0));
            let own = this.builder.ins().iadd_imm_s(text, size_of::<Text>() as i64);
            let is_at_start = this.builder.ins().icmp(IntCC::Equal, data, own);
            this.leave_if(is_at_start, slow);
            this.require_room(text, start, character, slow);
            this.add_to_field(text, offset_of!(Text, length), 1);
            this.add_to_field(text, offset_of!(Text, room), 1);
            let data = this.add_to_field(text, offset_of!(Text, data), -1);
            this.builder.ins().istore8(TRUSTED, character, data, 0);
            smallvec![text]
        };
        self.either(in_place, |this| this.call_runtime(Symbol::TextPrepend, operands, site))[0]
    }

    /// Leaves for `slow` if the text is shared, has no room there or cannot hold the character.
    fn require_room(&mut self, text: Value, offset: Value, character: Value, slow: Block) {
        let is_shared = self.is_shared(text);
        self.leave_if(is_shared, slow);
        let room = self.load(I64, text, offset_of!(Text, room));
        let is_full = self.builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, offset, room);
        self.leave_if(is_full, slow);
        let is_wide = self.builder.ins().icmp_imm_s(IntCC::UnsignedGreaterThan, character, i64::from(u8::MAX));
        self.leave_if(is_wide, slow);
    }

    fn put_character(&mut self, text: Value, offset: Value, character: Value, slow: Block) {
        self.require_room(text, offset, character, slow);
        let data = self.load(I64, text, offset_of!(Text, data));
        let address = self.builder.ins().iadd(data, offset);
        self.builder.ins().istore8(TRUSTED, character, address, 0);
    }

    pub(super) fn text_append(&mut self, operands: &[Value], site: Option<SiteId>) -> Value {
        let text = operands[0];
        let in_place = |this: &mut Self, slow| {
            let length = this.text_length(text);
            this.put_character(text, length, operands[1], slow);
            let longer = this.builder.ins().iadd_imm_s(length, 1);
            this.store(longer, text, offset_of!(Text, length));
            smallvec![text]
        };
        self.either(in_place, |this| this.call_runtime(Symbol::TextAppend, operands, site))[0]
    }

    pub(super) fn text_set(&mut self, operands: &[Value], site: Option<SiteId>) -> Value {
        let in_place = |this: &mut Self, slow| {
            this.put_character(operands[0], operands[1], operands[2], slow);
            smallvec![operands[0]]
        };
        self.either(in_place, |this| this.call_runtime(Symbol::TextSet, operands, site))[0]
    }
}
