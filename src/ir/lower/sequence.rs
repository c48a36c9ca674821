//! Lists and texts.

use tpd_base::fault::Failure;
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;
use tpd_runtime::native::symbol::Symbol;

use super::Lowering;
use crate::ir::{Constant, Kind, Operation, SiteId, Value};
use crate::tree::Expression;

/// A longer list is built backwards and reversed, so that its elements are not all alive at once.
const LONGEST_LIST_BUILT_FORWARDS: usize = 16;

impl Lowering<'_, '_> {
    pub(super) fn list(&mut self, elements: &[Expression], span: Span) -> Value {
        let site = self.site(span);
        let mut list = self.code.function.intern(Constant::EmptyList);
        if elements.len() <= LONGEST_LIST_BUILT_FORWARDS {
            for element in self.expressions(elements).into_iter().rev() {
                list = self.code.value_at(Operation::Prepend, &[element, list], Kind::List, site);
            }
            return list;
        }
        for element in elements {
            let element = self.scalar(element);
            list = self.code.value_at(Operation::Prepend, &[element, list], Kind::List, site);
        }
        self.code.runtime(Symbol::ListReverse, &[list], site)
    }

    pub(super) fn prepend(&mut self, first: &Expression, rest: &Expression, span: Span) -> Value {
        let (operands, site) = ([self.scalar(first), self.scalar(rest)], self.site(span));
        match rest.ty {
            TypeId::TEXT => self.code.runtime(Symbol::TextPrepend, &operands, site),
            _ => self.code.value_at(Operation::Prepend, &operands, Kind::List, site),
        }
    }

    pub(super) fn join(&mut self, left: &Expression, right: &Expression, span: Span) -> Value {
        let (first, second, site) = (self.expression(left), self.expression(right), self.site(span));
        let (symbol, operands) = match (left.ty, right.ty) {
            (TypeId::LIST, TypeId::LIST) => (Symbol::ListJoin, [first[0], second[0]]),
            (TypeId::TEXT, TypeId::TEXT) => (Symbol::TextJoin, [first[0], second[0]]),
            (TypeId::TEXT, TypeId::CHARACTER) => (Symbol::TextAppend, [first[0], second[0]]),
            (TypeId::CHARACTER, _) => (Symbol::TextPrepend, [first[0], second[0]]),
            (TypeId::TEXT, other) => (Symbol::TextAppendValue, [first[0], self.boxed(other, &second, site)]),
            (other, _) => {
                let operands = [self.text(""), self.boxed(other, &first, site)];
                (Symbol::TextJoin, [self.code.runtime(Symbol::TextAppendValue, &operands, site), second[0]])
            }
        };
        self.code.runtime(symbol, &operands, site)
    }

    pub(super) fn character_at(&mut self, text: &Expression, index: &Expression, span: Span) -> Value {
        let (text, index) = (self.scalar(text), self.scalar(index));
        let offset = self.text_offset(text, index, span);
        self.text_at(text, offset)
    }

    fn text_at(&mut self, text: Value, offset: Value) -> Value {
        let bytes = self.code.value(Operation::TextBytes, &[text], Kind::Word);
        self.code.value(Operation::TextAt, &[text, bytes, offset], Kind::Word)
    }

    pub(super) fn text_offset(&mut self, text: Value, index: Value, span: Span) -> Value {
        let (length, site) = (self.code.value(Operation::TextLength, &[text], Kind::Word), self.site(span));
        self.code.value_at(Operation::Offset(Failure::TextIndex), &[index, length], Kind::Word, site)
    }

    pub(super) fn first(&mut self, sequence: Value, site: SiteId) -> Value {
        if self.code.function.kind(sequence) == Kind::Text {
            self.require_characters(sequence, Failure::FirstOfEmptyText, site);
            let start = self.code.word(0);
            return self.text_at(sequence, start);
        }
        self.require_elements(sequence, Failure::FirstOfEmptyList, site);
        self.code.value(Operation::First, &[sequence], Kind::Dynamic)
    }

    pub(super) fn rest(&mut self, sequence: Value, site: SiteId) -> Value {
        if self.code.function.kind(sequence) == Kind::Text {
            self.require_characters(sequence, Failure::RestOfEmptyText, site);
            return self.code.runtime(Symbol::TextRest, &[sequence], site);
        }
        self.require_elements(sequence, Failure::RestOfEmptyList, site);
        self.code.value(Operation::Rest, &[sequence], Kind::List)
    }

    fn require_characters(&mut self, text: Value, failure: Failure, site: SiteId) {
        let length = self.code.value(Operation::TextLength, &[text], Kind::Word);
        let has_some = self.code.compare_to(Comparison::NotEqual, length, 0);
        self.code.check(has_some, failure, &[], site);
    }

    fn require_elements(&mut self, list: Value, failure: Failure, site: SiteId) {
        let is_empty = self.code.value(Operation::IsEmpty, &[list], Kind::Flag);
        let has_some = self.code.not(is_empty);
        self.code.check(has_some, failure, &[], site);
    }
}
