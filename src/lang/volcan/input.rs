//! `tarattur`. Input is read a line at a time, and kept as one digit for each word until it is used.

use tpd_base::builtin::Builtin;
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::lowering::Lowering;
use super::variable::set;
use crate::lang::common::build::{self, choose, compare, node, place, read, text};
use crate::tree::{Block, Expression, ExpressionKind, Statement, StatementKind};

impl Lowering<'_> {
    /// Adds the statements that take the next word of the input, and gives its truth value.
    pub fn scan(&mut self, span: Span, block: &mut Block) -> Expression {
        let input = self.pending_input;
        let pending = || read(input, TypeId::TEXT, span);
        let call = |builtin, ty| build::call(builtin, vec![pending()], ty, span);

        let read_line = StatementKind::Read { file: None, places: vec![place(input, TypeId::TEXT, span)] };
        let body =
            vec![Statement { kind: read_line, span }, set(input, call(Builtin::VolcanEncodeLine, TypeId::TEXT), span)];
        let condition = compare(Comparison::Equal, pending(), text("", span), span);
        block.push(Statement { kind: StatementKind::While { condition, body }, span });
        let digit = self.temporary_with(call(Builtin::First, TypeId::CHARACTER), block);
        block.push(set(input, call(Builtin::Rest, TypeId::TEXT), span));

        let digit_is = |wanted| {
            let wanted = node(ExpressionKind::Character(wanted), TypeId::CHARACTER, span);
            compare(Comparison::Equal, read(digit, TypeId::CHARACTER, span), wanted, span)
        };
        choose(digit_is('?'), call(Builtin::VolcanNotATruthValue, TypeId::BOOLEAN), digit_is('1'), span)
    }
}
