//! Calls of the program's functions and of the two that are built in.

use tpd_base::builtin::Builtin;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::frame::Frame;
use super::names::Kind;
use super::types::Base;
use super::{Checker, Value};
use crate::lang::common::build;
use crate::lang::common::reporting::Reporter;
use crate::lang::tpl::messages::TplMessage;
use crate::lang::tpl::syntax;
use crate::tree::{Expression, ExpressionKind, Statement, StatementKind, Variable};

pub const PRINT: &str = "chap_et";
pub const READ: &str = "kabul_et";

impl Checker<'_> {
    pub(super) fn call(&mut self, name: Span, arguments: &[syntax::Expression], span: Span) -> Option<Value> {
        let (function, signature) = match self.text(name) {
            PRINT => return self.printed(arguments, span).map(|text| self.print(text, span)),
            READ => return self.count_arguments(READ, 0, arguments.len(), span).map(|()| self.read(span)),
            other => match self.known_functions.get_mut(other) {
                Some(known) => known.used_at(name).clone(),
                None => return self.unknown(Kind::Function, name),
            },
        };
        self.count_arguments(self.text(name), signature.parameters.len(), arguments.len(), span)?;
        let checked: Vec<_> =
            arguments.iter().zip(&signature.parameters).map(|(value, ty)| self.typed(value, ty)).collect();
        let kind = ExpressionKind::Call { function, arguments: checked.into_iter().collect::<Option<_>>()? };
        let ty = Some(signature.result).filter(|ty| ty.base != Base::Unknown)?;
        Some(Value { node: build::node(kind, self.id(&ty), span), ty })
    }

    fn count_arguments(&mut self, name: &str, wanted: usize, found: usize, span: Span) -> Option<()> {
        if wanted == found {
            Some(())
        } else {
            self.refuse(TplMessage::ArgumentCount { name: name.into(), wanted, found }, span)
        }
    }

    /// The arguments of `chap_et` as one text, so that all are evaluated before any is printed.
    pub(super) fn printed(&mut self, arguments: &[syntax::Expression], span: Span) -> Option<Expression> {
        if let [only] = arguments {
            return self.typed(only, &Base::Text.into());
        }
        self.count_arguments(PRINT, 1, arguments.len().min(1), span)?;
        let (left, right) = arguments.split_at(arguments.len().div_ceil(2));
        let (left, right) = (self.printed(left, span), self.printed(right, span));
        Some(build::node(ExpressionKind::Join { left: left?.into(), right: right?.into() }, TypeId::TEXT, span))
    }

    /// Writing and reading are statements in the tree, so each use as a value gets a small function.
    fn print(&mut self, text: Expression, span: Span) -> Value {
        let mut frame = Frame::default();
        frame.parameter_count = 1;
        let parameter = build::read(Variable::Local(frame.unnamed(TypeId::TEXT, span)), TypeId::TEXT, span);
        let length = ExpressionKind::Builtin { builtin: Builtin::Length, arguments: vec![parameter.clone()] };
        let give = StatementKind::Return(Some(build::node(length, TypeId::INTEGER, span)));
        let body = vec![build::write(vec![parameter], span), Statement { kind: give, span }];
        let function = self.functions.push(frame.into_function(PRINT, span, TypeId::INTEGER, body));
        Base::Integer.of(build::node(ExpressionKind::Call { function, arguments: vec![text] }, TypeId::INTEGER, span))
    }

    fn read(&mut self, span: Span) -> Value {
        let mut frame = Frame::default();
        let line = Variable::Local(frame.unnamed(TypeId::TEXT, span));
        let body = [
            StatementKind::Declare { variables: vec![line], lengths: Vec::new() },
            StatementKind::Read { file: None, places: vec![build::place(line, TypeId::TEXT, span)] },
            StatementKind::Return(Some(build::read(line, TypeId::TEXT, span))),
        ];
        let body = body.map(|kind| Statement { kind, span }).into();
        let function = self.functions.push(frame.into_function(READ, span, TypeId::TEXT, body));
        Base::Text.of(build::node(ExpressionKind::Call { function, arguments: Vec::new() }, TypeId::TEXT, span))
    }
}
