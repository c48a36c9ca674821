//! Functions: their signatures, their bodies, and the commands that leave them.

use std::mem;

use cranelift_entity::PrimaryMap;
use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId};

use super::conversion::Role;
use super::{Checker, node};
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::reporting::Reporter;
use crate::lang::common::spans::source_offset;
use crate::lang::tpd::syntax;
use crate::tree::{Declaration, Expression, ExpressionKind, Function, FunctionId, LocalId, StatementKind};

const KEYWORD: &str = "fonksiyon";

/// What is gathered about a function while its body is checked.
pub struct Frame {
    pub id: FunctionId,
    /// For the entry function, the depth of the scope whose variables are globals.
    pub global_depth: Option<usize>,
    pub locals: PrimaryMap<LocalId, Declaration>,
    result: Outcome,
    /// The span of each `çık` so far. It is not allowed in a function that gives a value, and for an unnamed function
    /// only a later `ver` may show that it does.
    exits: Vec<Span>,
    /// How many loops are around the command being checked.
    pub loops: usize,
    /// How many calls and assignments there have been.
    pub effects: usize,
    /// Whether it calls a function of the program.
    pub has_called: bool,
}

#[derive(Clone, Copy)]
enum Outcome {
    Type(TypeId),
    /// The result type of an unnamed function, which its first `ver` decides. If that value is dynamic, the type is the
    /// one expected where the function is written.
    Undecided {
        expected: Option<TypeId>,
    },
    Broken,
}

pub struct Signature {
    parameters: Vec<Option<TypeId>>,
    result: Outcome,
}

impl Frame {
    pub fn of_entry(id: FunctionId) -> Self {
        Self { global_depth: Some(0), ..Self::new(id, Outcome::Type(TypeId::VOID)) }
    }

    pub fn is_entry(&self) -> bool {
        self.global_depth.is_some()
    }

    fn new(id: FunctionId, result: Outcome) -> Self {
        let locals = PrimaryMap::new();
        Self { id, global_depth: None, locals, result, exits: Vec::new(), loops: 0, effects: 0, has_called: false }
    }
}

impl Outcome {
    fn ty(self) -> Option<TypeId> {
        match self {
            Self::Type(ty) => Some(ty),
            Self::Undecided { .. } => Some(TypeId::VOID),
            Self::Broken => None,
        }
    }
}

pub fn without_body(name: &str, span: Span) -> Function {
    let (name, locals) = (name.to_owned(), PrimaryMap::new());
    Function { name, span, parameter_count: 0, locals, result: TypeId::VOID, body: Vec::new(), end: span }
}

impl Checker<'_> {
    pub fn signature(&mut self, function: &syntax::Function) -> Signature {
        let parameters = function.parameters.iter().map(|parameter| self.ty(&parameter.ty)).collect();
        let result = function.result.as_ref().map_or(Some(TypeId::VOID), |ty| self.ty(ty));
        Signature { parameters, result: result.map_or(Outcome::Broken, Outcome::Type) }
    }

    pub fn function_type(&mut self, signature: &Signature) -> Option<TypeId> {
        let parameters = signature.parameters.iter().copied().collect::<Option<_>>()?;
        Some(self.types.intern(Type::Function { parameters, result: signature.result.ty()? }))
    }

    /// `expected` is the result type that the aggregate's place asks for, if it asks for one.
    pub fn function_aggregate(
        &mut self,
        function: &syntax::Function,
        expected: Option<TypeId>,
        span: Span,
    ) -> Option<Expression> {
        let keyword_length = self.spelling(span).find(|letter: char| !letter.is_alphabetic()).unwrap_or(0);
        let id = self
            .functions
            .push(without_body(KEYWORD, Span { end: span.start + source_offset(keyword_length), ..span }));
        let mut signature = self.signature(function);
        if function.result.is_none() {
            signature.result = Outcome::Undecided { expected };
        }
        let signature = self.function_body(id, function, signature);
        Some(node(ExpressionKind::Function(id), self.function_type(&signature)?, span))
    }

    /// Gives the signature back with its result decided.
    pub fn function_body(&mut self, id: FunctionId, function: &syntax::Function, signature: Signature) -> Signature {
        let outer = mem::replace(&mut self.frame, Frame::new(id, signature.result));
        self.scopes.enter();
        for (parameter, &ty) in function.parameters.iter().zip(&signature.parameters) {
            let binding = self.bind(parameter.name, 0);
            self.note_parameter(binding, parameter);
            let open_from = ty.and_then(|ty| self.types.dimensions(ty).1.iter().position(Option::is_none));
            self.define_open_variable(binding, ty, open_from);
        }
        let mut body = Vec::new();
        self.items(&function.body.items, &mut body);
        self.leave_function_scope(function);
        let Frame { locals, result, exits, .. } = mem::replace(&mut self.frame, outer);

        let result_type = result.ty().unwrap_or(TypeId::VOID);
        if result_type != TypeId::VOID {
            for exit in exits {
                let name = self.functions[id].name.clone();
                self.report(TypeMessage::MissingResult { name, wanted: self.types.name(result_type) }, exit);
            }
        }
        let braces = function.body.span;
        let end = Span { start: braces.end - u32::from(self.spelling(braces).ends_with('}')), ..braces };
        let checked = &mut self.functions[id];
        checked.parameter_count = function.parameters.len();
        checked.locals = locals;
        checked.result = result_type;
        checked.body = body;
        checked.end = end;
        Signature { result, ..signature }
    }

    pub fn give(&mut self, value: &syntax::Expression) -> Option<StatementKind> {
        let value = match self.frame.result {
            _ if self.frame.is_entry() => return self.refuse(NameMessage::GiveAtPrompt, value.span),
            Outcome::Type(TypeId::VOID) => {
                let found = self.value(value)?.ty;
                let found = self.types.name(if found == TypeId::DYNAMIC { TypeId::INTEGER } else { found });
                // The heading lacks a result type. That is one mistake, so later `ver` commands are not reported again.
                self.frame.result = Outcome::Broken;
                let name = self.functions[self.frame.id].name.clone();
                return self.refuse(TypeMessage::UnexpectedResult { name, found }, value.span);
            }
            Outcome::Undecided { expected } => {
                self.frame.result = Outcome::Broken;
                let value = self.value(value)?;
                let ty = expected.filter(|_| value.ty == TypeId::DYNAMIC).unwrap_or(value.ty);
                self.frame.result = Outcome::Type(ty);
                self.convert(value, ty, Role::Result)
            }
            decided => self.value_for(value, decided.ty(), Role::Result),
        };
        Some(StatementKind::Return(Some(value?)))
    }

    pub fn exit(&mut self, span: Span) -> StatementKind {
        self.frame.exits.push(span);
        StatementKind::Return(None)
    }
}
