//! Definitions and declarations of variables, types and functions.

use std::mem;

use rustc_hash::FxHashMap;
use tpd_base::builtin::Builtin;
use tpd_base::source::Span;
use tpd_base::types::{Field, Type, TypeId};

use super::Checker;
use super::call::{PRINT, READ};
use super::frame::Frame;
use super::names::{Global, Signature, defined_twice};
use super::types::{Base, Record, Ty};
use crate::diagnostic::Diagnostic;
use crate::lang::common::reporting::Reporter;
use crate::lang::common::{build, flow};
use crate::lang::tpl::messages::TplMessage;
use crate::lang::tpl::syntax::{Atom, Command, CommandKind, Expression, Heading, Typed};
use crate::tree::{Declaration, FunctionId, GlobalId, LocalId, Statement, StatementKind, Variable};

/// The general flow warnings that apply to TPL. Those about a result spell types as TPD does, so they are reworded.
const UNREACHABLE_COMMAND: &str = "U120";
const MISSING_RESULT: [&str; 2] = ["U123", "U124"];

impl Checker<'_> {
    /// A command of a declaration file.
    pub(super) fn declaration(&mut self, command: &Command) {
        match &command.kind {
            CommandKind::Variable { typed, value: None, .. } => {
                let ty = self.type_of(typed);
                self.global(typed.name, ty, false);
            }
            CommandKind::Type { name, fields } => self.record(*name, fields, false),
            CommandKind::Prototype(heading) => drop(self.heading(heading, false)),
            // `(2) row.` looks like a call, but declares an array of `san`.
            CommandKind::Evaluate(expression) => match expression.atom() {
                Some(Atom::Call { arguments, name })
                    if matches!(arguments.first().and_then(Expression::atom), Some(Atom::Number)) =>
                {
                    let ty = self.array_of(Base::Integer, arguments);
                    self.global(*name, ty, false);
                }
                _ => self.report(TplMessage::NotADeclaration, command.span),
            },
            _ => self.report(TplMessage::NotADeclaration, command.span),
        }
    }

    pub(super) fn check_placement(&mut self, name: Span, is_global: bool) {
        if self.frame.open_blocks > 0 || (is_global && self.frame.result.is_some()) {
            self.report(TplMessage::MisplacedDefinition { name: self.text(name).into() }, name);
        }
    }

    pub(super) fn define_variable(
        &mut self,
        is_global: bool,
        typed: &Typed,
        value: Option<&Expression>,
    ) -> Option<StatementKind> {
        let (name, ty) = (typed.name, self.type_of(typed));
        self.check_placement(name, is_global);
        let first_value = value.map(|value| match ty.lengths[..] {
            [] => self.typed(value, &ty),
            _ => self.refuse(TplMessage::ArrayWithValue, value.span),
        });
        if is_global {
            let place = build::place(Variable::Global(self.global(name, ty.clone(), true)), self.id(&ty), name);
            return Some(StatementKind::Evaluate(build::assign(place, first_value??, name)));
        }
        let variable = Variable::Local(self.local(name, ty.clone()));
        Some(StatementKind::Initialise { variable, value: first_value.unwrap_or_else(|| Some(self.zero(&ty, name)))? })
    }

    fn named(&mut self, span: Span, ty: &Ty) -> Declaration {
        let name = self.text(span);
        if let Some(known) = self.known_types.get(name) {
            self.diagnostics.push(defined_twice(name.into(), span, known.span));
        }
        Declaration::new(Some(name.into()), self.id(ty), span)
    }

    fn local(&mut self, span: Span, ty: Ty) -> LocalId {
        let (name, declaration) = (self.text(span), self.named(span, &ty));
        let local = self.frame.locals.push(declaration);
        if let Some((earlier, _)) = self.frame.variables.insert(name, (local, ty)) {
            self.diagnostics.push(defined_twice(name.into(), span, self.frame.locals[earlier].span));
        }
        local
    }

    fn global(&mut self, span: Span, ty: Ty, is_definition: bool) -> GlobalId {
        let name = self.text(span);
        if !self.known_variables.contains_key(name) {
            let declaration = self.named(span, &ty);
            self.known_variables.insert(name, Global::new((self.globals.push(declaration), ty.clone()), span, false));
        }
        let known = self.known_variables.get_mut(name).expect("it is known by now");
        let global = known.meaning.0;
        self.diagnostics.extend(known.meet(name, span, is_definition, known.meaning.1 == ty));
        if is_definition {
            let kind = StatementKind::Initialise { variable: Variable::Global(global), value: self.zero(&ty, span) };
            self.prologue.push(Statement { kind, span });
        }
        global
    }

    pub(super) fn record(&mut self, span: Span, written: &[Typed], is_definition: bool) {
        let mut seen = FxHashMap::default();
        let mut fields = Vec::new();
        for field in written {
            let name = self.text(field.name);
            self.diagnostics
                .extend(seen.insert(name, field.name).map(|first| defined_twice(name.into(), field.name, first)));
            if self.text(field.element) == self.text(span) {
                self.report(TplMessage::RecursiveType { name: self.text(span).into() }, field.element);
                fields.push((name, Base::Unknown.into()));
            } else {
                fields.push((name, self.type_of(field)));
            }
        }
        let name = self.text(span);
        if let Some(known) = self.known_types.get_mut(name) {
            let agrees = self.records[known.meaning].fields == fields;
            return self.diagnostics.extend(known.meet(name, span, is_definition, agrees));
        }
        let layout = fields.iter().map(|(name, ty)| Field { name: (*name).into(), ty: self.id(ty) }).collect();
        self.known_types.insert(name, Global::new(self.records.len(), span, is_definition));
        self.records.push(Record { name, fields, id: self.types.intern(Type::Record(layout)) });
        // Made now, while those of its fields exist, so that making one never recurses deeply.
        self.zero(&Base::Record(self.records.len() - 1).into(), span);
    }

    pub(super) fn heading(&mut self, heading: &Heading, is_definition: bool) -> (FunctionId, Signature) {
        let (name, span) = (self.text(heading.name), heading.name);
        let parameters = heading.parameters.iter().map(|parameter| self.type_of(parameter)).collect();
        let signature =
            Signature { parameters, result: heading.result.map_or(Base::Nothing, |name| self.base(name)).into() };
        if [PRINT, READ].contains(&name) {
            self.report(TplMessage::DefinedTwice { name: name.into() }, span);
        }
        let known = self.known_functions.entry(name).or_insert_with(|| {
            let empty = Frame::default().into_function(name, span, TypeId::VOID, Vec::new());
            Global::new((self.functions.push(empty), signature.clone()), span, false)
        });
        self.diagnostics.extend(known.meet(name, span, is_definition, known.meaning.1 == signature));
        (known.meaning.0, signature)
    }

    pub(super) fn function(&mut self, heading: &Heading, commands: &[Command], end: Span) {
        let (id, Signature { parameters, result }) = self.heading(heading, true);
        let (name, result_id) = (self.text(heading.name), self.id(&result));
        let outer = mem::take(&mut self.frame);
        (self.frame.parameter_count, self.frame.result) = (parameters.len(), Some(result));
        for (parameter, ty) in heading.parameters.iter().zip(parameters) {
            self.local(parameter.name, ty);
        }
        let body = self.block(commands);
        let mut function = mem::replace(&mut self.frame, outer).into_function(name, heading.name, result_id, body);
        function.end = end;
        if !self.diagnostics.iter().rev().any(Diagnostic::is_error) {
            for warning in flow::warnings(&function, &self.types) {
                match warning.code() {
                    UNREACHABLE_COMMAND => self.diagnostics.push(warning),
                    code if MISSING_RESULT.contains(&code) => {
                        self.report(TplMessage::PathWithoutResult { name: name.into() }, end)
                    }
                    _ => {}
                }
            }
        }
        if result_id != TypeId::VOID {
            function
                .body
                .push(build::evaluate(build::call(Builtin::TplMissingResult, Vec::new(), TypeId::INTEGER, end), end));
        }
        self.functions[id] = function;
    }
}
