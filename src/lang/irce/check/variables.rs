//! Variables. Each lives from its first declaration to the end of its function, or of the program.

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashMap;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{Checker, Value};
use crate::lang::common::build;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::irce::messages::IrceMessage;
use crate::lang::irce::syntax;
use crate::lang::irce::types::Type;
use crate::tree::{Declaration, Expression, ExpressionKind, LocalId, StatementKind, Variable};

/// The function being checked.
#[derive(Default)]
pub struct Frame<'a> {
    pub locals: PrimaryMap<LocalId, Declaration>,
    pub bindings: FxHashMap<&'a str, Binding>,
    /// `None` outside functions.
    pub result: Option<Type>,
    /// How many branches and loops are around the statement being checked.
    pub depth: usize,
    /// The variables that outlive the block in which they first get a value.
    pub declared_at_start: Vec<Variable>,
    divisor: Option<Variable>,
}

#[derive(Clone)]
pub struct Binding {
    pub ty: Type,
    variable: Variable,
    /// A text or a list whose declaration may be skipped is boxed, since it would otherwise start empty, not unset.
    stored: TypeId,
}

impl Binding {
    pub fn assign(&self, name: Span, mut value: Expression) -> StatementKind {
        let span = name.to(value.span);
        if self.stored == TypeId::DYNAMIC {
            value = build::node(ExpressionKind::Box(value.into()), TypeId::DYNAMIC, span);
        }
        StatementKind::Evaluate(build::assign(build::place(self.variable, self.stored, name), value, span))
    }
}

impl Checker<'_> {
    pub(super) fn find(&self, name: Span) -> Option<&Binding> {
        let name = self.source(name);
        self.frame.bindings.get(name).or(self.outermost.get(name))
    }

    pub(super) fn binding(&mut self, name: Span) -> Option<Binding> {
        let found = self.find(name).cloned();
        if found.is_none() {
            let known = self.frame.bindings.keys().chain(self.outermost.keys()).copied();
            let written = self.quote(name);
            let example = match written.starts_with(char::is_uppercase) {
                true => format!("FUNC {written}(): … ENDFUNC; CALL {written}();"),
                false => format!("INT {written} IS 0;"),
            };
            self.diagnostics.push(self.unknown(name, known, example));
        }
        found
    }

    pub(super) fn read(&mut self, name: Span) -> Option<Value> {
        let Binding { ty, variable, stored } = self.binding(name)?;
        let mut node = build::read(variable, stored, name);
        if stored == TypeId::DYNAMIC {
            node = build::node(ExpressionKind::Unbox(node.into()), ty.lowered(), name);
        }
        Some(Value { ty, node })
    }

    pub(super) fn introduce(&mut self, syntax::Variable { ty, name: span }: &syntax::Variable) -> Binding {
        let name = self.source(*span);
        if !name.chars().all(char::is_lowercase) {
            self.refuse::<()>(IrceMessage::VariableName { name: name.into() }, *span);
        }
        let may_be_skipped = self.frame.depth > 0;
        let stored = if may_be_skipped && ty.lowered() != TypeId::INTEGER { TypeId::DYNAMIC } else { ty.lowered() };
        let declaration = Declaration::new(Some(name.into()), stored, *span);
        let variable = match self.frame.result.is_none() && self.signatures.words.contains(name) {
            true => Variable::Global(self.globals.push(declaration)),
            false => Variable::Local(self.frame.locals.push(declaration)),
        };
        self.frame.declared_at_start.extend(may_be_skipped.then_some(variable));
        let binding = Binding { ty: ty.clone(), variable, stored };
        self.frame.bindings.insert(name, binding.clone());
        binding
    }

    /// Declares the variable even if its value had a mistake.
    pub(super) fn declare(&mut self, variable: &syntax::Variable, value: Option<Expression>) -> Option<StatementKind> {
        let name = self.source(variable.name);
        match self.frame.bindings.get(name) {
            Some(first) if first.ty == variable.ty => Some(first.assign(variable.name, value?)),
            Some(first) => {
                let (first, second) = (first.ty.to_string(), variable.ty.to_string());
                self.refuse(IrceMessage::OtherType { name: name.into(), first, second }, variable.name)
            }
            None if self.frame.depth > 0 => Some(self.introduce(variable).assign(variable.name, value?)),
            None => Some(StatementKind::Initialise { variable: self.introduce(variable).variable, value: value? }),
        }
    }

    /// The temporary in which a divisor waits while it is compared with zero.
    pub(super) fn divisor(&mut self, span: Span) -> Variable {
        *self.frame.divisor.get_or_insert_with(|| {
            let declaration = Declaration::new(None, TypeId::INTEGER, span);
            let variable = Variable::Local(self.frame.locals.push(declaration));
            self.frame.declared_at_start.push(variable);
            variable
        })
    }
}
