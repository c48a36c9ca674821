//! Checks the names and types of an IRCE program and builds the checked tree. A check gives `None` once it has
//! reported a mistake, so that one mistake causes one message.

mod call;
mod conversion;
mod expression;
mod signatures;
mod statement;
mod variables;

use std::mem;

use cranelift_entity::{EntityRef, PrimaryMap};
use rustc_hash::FxHashMap;
use tpd_base::builtin::Builtin;
use tpd_base::source::Span;
use tpd_base::types::{TypeId, Types};

use self::signatures::Signatures;
use self::variables::{Binding, Frame};
use super::messages::IrceMessage;
use super::syntax;
use super::types::{Type, is_built_in};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::common::{build, flow, spelling};
use crate::tree::{Block, Declaration, Expression, Function, FunctionId, GlobalId, Program, Statement, StatementKind};

/// Looking for a near name takes time in proportion to the program, so only the first mistakes get one.
const MOST_PROPOSALS: usize = 100;

/// The one flow warning whose words fit IRCE.
const UNREACHABLE_COMMAND: &str = "U120";

struct Checker<'a> {
    text: &'a str,
    signatures: &'a Signatures<'a>,
    globals: PrimaryMap<GlobalId, Declaration>,
    /// The variables outside functions, for the functions to see.
    outermost: FxHashMap<&'a str, Binding>,
    frame: Frame<'a>,
    diagnostics: Vec<Diagnostic>,
}

struct Value {
    ty: Type,
    node: Expression,
}

/// The program means something only if none of the diagnostics is an error.
pub fn check(text: &str, block: &syntax::Block) -> (Program, Vec<Diagnostic>) {
    let signatures = &Signatures::of(text, block);
    let (globals, outermost, frame, diagnostics) = Default::default();
    let mut checker = Checker { text, signatures, globals, outermost, frame, diagnostics };
    let body = checker.block(block);
    checker.outermost = mem::take(&mut checker.frame.bindings);
    let start = block.first().map_or_else(Span::default, |statement| statement.span);
    let entry = checker.finish("START", start, 0, body, start);

    let mut functions: PrimaryMap<_, _> = (0..signatures.functions.len()).map(|it| checker.function(it)).collect();
    functions.push(call::showing_function(start));
    let entry = functions.push(entry);
    (Program { types: Types::default(), globals: checker.globals, functions, entry }, checker.diagnostics)
}

impl<'a> Checker<'a> {
    fn source(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    fn unknown(&self, span: Span, known: impl Iterator<Item = &'a str>, example: String) -> Diagnostic {
        let name = self.quote(span);
        match (self.diagnostics.len() < MOST_PROPOSALS).then(|| spelling::closest(&name, known)).flatten() {
            Some(meant) => {
                Diagnostic::new(NameMessage::Misspelled { name, meant: meant.into() }, span).with_edit(span, meant)
            }
            None => Diagnostic::new(IrceMessage::Unknown { name, example }, span),
        }
    }

    /// The function that prints a place comes after those of the program.
    fn showing_function(&self) -> FunctionId {
        FunctionId::new(self.signatures.functions.len())
    }

    fn function(&mut self, position: usize) -> Function {
        let (definition, result) = (self.signatures.functions[position], &self.signatures.results[position]);
        let name = self.source(definition.name);
        if !name.starts_with(char::is_uppercase) || !name.chars().all(char::is_alphabetic) {
            self.refuse::<()>(IrceMessage::FunctionName { name: name.into() }, definition.name);
        } else if is_built_in(name) || self.signatures.positions[name] != position {
            self.refuse::<()>(IrceMessage::NameTaken { name: name.into() }, definition.name);
        }
        self.frame.result = Some(result.clone());
        for parameter in &definition.parameters {
            let name = self.source(parameter.name);
            if self.frame.bindings.contains_key(name) {
                self.refuse::<()>(IrceMessage::NameTaken { name: name.into() }, parameter.name);
            }
            self.introduce(parameter);
        }
        let body = self.block(&definition.body);
        self.finish(name, definition.name, definition.parameters.len(), body, definition.end)
    }

    /// Makes a function of the frame, and leaves an empty frame.
    fn finish(&mut self, name: &str, span: Span, parameter_count: usize, statements: Block, end: Span) -> Function {
        let Frame { locals, result, declared_at_start, .. } = mem::take(&mut self.frame);
        let declare = |variable| Statement {
            kind: StatementKind::Declare { variables: vec![variable], lengths: Vec::new() },
            span,
        };
        let body = declared_at_start.into_iter().map(declare).chain(statements).collect();
        let result = result.map_or(TypeId::VOID, |result| result.lowered());
        let mut function = Function { name: name.into(), span, parameter_count, locals, result, body, end };
        if !self.diagnostics.last().is_some_and(Diagnostic::is_error) {
            let warnings = flow::warnings(&function, &Types::default());
            self.diagnostics.extend(warnings.into_iter().filter(|warning| warning.code() == UNREACHABLE_COMMAND));
        }
        if result != TypeId::VOID {
            let refusal = build::call(Builtin::IrceMissingResult, vec![build::text(name, end)], TypeId::INTEGER, end);
            function.body.push(build::evaluate(refusal, end));
        }
        function
    }
}

impl SourceText for Checker<'_> {
    fn text_at(&self, span: Span) -> &str {
        self.source(span)
    }
}

impl Reporter for Checker<'_> {
    fn emit(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }
}

impl Value {
    fn new(ty: Type, node: Expression) -> Self {
        Self { ty, node }
    }
}
