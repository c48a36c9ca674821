//! Checks calls of the program's functions and of the built-in ones.

use cranelift_entity::{EntityRef, PrimaryMap};
use tpd_base::builtin::Builtin;
use tpd_base::operator::Comparison;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::conversion::as_text;
use super::{Checker, Value};
use crate::lang::common::build;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::irce::messages::IrceMessage;
use crate::lang::irce::syntax::Group;
use crate::lang::irce::types::{MAP_FUNCTIONS, MapFunction, PRINT, Type, map_function, spell};
use crate::tree::{Declaration, Expression, ExpressionKind, Function, FunctionId, Statement, StatementKind, Variable};

impl Checker<'_> {
    /// A call that stands alone. Since nothing receives the answer of a map function, it is shown.
    pub(super) fn command(&mut self, name: Span, arguments: &Group, span: Span) -> Option<StatementKind> {
        if self.source(name) == PRINT {
            return self.print(arguments);
        }
        let Some(function) = map_function(self.source(name)) else {
            return Some(StatementKind::Evaluate(self.call(name, arguments, span)?.node));
        };
        Some(match function.builtin {
            Builtin::GetRoadSpeed => line(as_text(self.ask_map(function, arguments, span)?)).kind,
            Builtin::ShowCrossRoad => {
                let is_missing = build::not(self.ask_map(function, arguments, span)?.node, span);
                StatementKind::If {
                    arms: vec![(is_missing, vec![line(build::text("FALSE", span))])],
                    otherwise: Vec::new(),
                }
            }
            Builtin::SearchLocation => {
                let insisting = MapFunction { builtin: Builtin::ShowTarget, result: Type::Text, ..*function };
                StatementKind::Evaluate(self.ask_map(&insisting, arguments, span)?.node)
            }
            _ => StatementKind::Evaluate(self.ask_map(function, arguments, span)?.node),
        })
    }

    pub(super) fn call_for_value(&mut self, name: Span, arguments: &Group, span: Span) -> Option<Value> {
        let value = match map_function(self.source(name)) {
            Some(function) => Some(self.ask_map(function, arguments, span)?),
            None if self.source(name) == PRINT => None,
            None => Some(self.call(name, arguments, span)?).filter(|value| value.ty != Type::Nothing),
        };
        value.or_else(|| self.refuse(IrceMessage::NoValue { source: self.quote(span) }, span))
    }

    fn print(&mut self, arguments: &Group) -> Option<StatementKind> {
        let [argument] = &arguments.items[..] else {
            let (found, shape) = (arguments.items.len(), format!("CALL {PRINT}(\"…\" + x)"));
            return self.refuse(IrceMessage::ValueCount { wanted: 1, found, shape }, arguments.span);
        };
        let value = self.value(argument)?;
        Some(line(if value.ty == Type::Integer { value.node } else { as_text(value) }).kind)
    }

    fn call(&mut self, name: Span, arguments: &Group, span: Span) -> Option<Value> {
        let (written, signatures) = (self.source(name), self.signatures);
        let Some(&position) = signatures.positions.get(written) else {
            let built_in = MAP_FUNCTIONS.iter().map(|function| function.name).chain([PRINT]);
            let known = signatures.positions.keys().copied().chain(built_in.map(|name| name as &str));
            self.diagnostics.push(self.unknown(name, known, format!("FUNC {}(): … ENDFUNC;", self.quote(name))));
            return None;
        };
        let types: Vec<_> = signatures.functions[position].parameters.iter().map(|it| it.ty.clone()).collect();
        let arguments = self.exactly(arguments, &types, || format!("CALL {written}({})", spell(&types)))?;
        let (function, result) = (FunctionId::new(position), signatures.results[position].clone());
        let node = build::node(ExpressionKind::Call { function, arguments }, result.lowered(), span);
        Some(Value::new(result, node))
    }

    fn ask_map(&mut self, function: &MapFunction, arguments: &Group, span: Span) -> Option<Value> {
        let shape = || format!("CALL {}({})", function.name, spell(function.parameters).replace(' ', ","));
        let arguments = self.exactly(arguments, function.parameters, shape)?;
        if function.result == Type::Integer {
            return Some(Value::new(Type::Integer, build::call(function.builtin, arguments, TypeId::INTEGER, span)));
        }
        let arguments = vec![build::call(function.builtin, arguments, TypeId::TEXT, span)];
        let shown =
            build::node(ExpressionKind::Call { function: self.showing_function(), arguments }, TypeId::TEXT, span);
        Some(Value::new(
            function.result.clone(),
            if function.result == Type::Truth { is_not_empty(shown) } else { shown },
        ))
    }
}

fn is_not_empty(text: Expression) -> Expression {
    let span = text.span;
    build::compare(Comparison::NotEqual, text, build::text("", span), span)
}

fn line(value: Expression) -> Statement {
    let span = value.span;
    build::write(vec![value, build::text("\n", span)], span)
}

/// A function that prints its text on a line, unless it is empty, and gives it back.
pub fn showing_function(span: Span) -> Function {
    let mut locals = PrimaryMap::new();
    let parameter = Variable::Local(locals.push(Declaration::new(None, TypeId::TEXT, span)));
    let text = || build::read(parameter, TypeId::TEXT, span);
    let show = StatementKind::If { arms: vec![(is_not_empty(text()), vec![line(text())])], otherwise: Vec::new() };
    let body = [show, StatementKind::Return(Some(text()))].map(|kind| Statement { kind, span }).into();
    Function { name: PRINT.into(), span, parameter_count: 1, locals, result: TypeId::TEXT, body, end: span }
}
