//! Binding a name, using one, and explaining why one cannot be used.

use tpd_base::message::Bilingual;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::scope::{Access, BindingId, Meaning};
use super::{Checker, node};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::lang::common::spelling;
use crate::tree::{Declaration, Expression, ExpressionKind, Variable};

pub const DEFINED_HERE: Bilingual = ["burada tanımlanıyor", "defined here"];

/// What a name is expected to stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Usage {
    Value,
    /// A variable that is stored to.
    Place,
    Type,
}

impl Checker<'_> {
    /// Binds the name in the innermost scope. Its meaning is pending.
    pub fn bind(&mut self, span: Span, visible_from: u32) -> BindingId {
        let word = self.spelling(span);
        let mistake = if super::predefined_names().any(|name| spelling::same(word, name)) {
            Diagnostic::new(NameMessage::PredefinedRebound { name: word.into() }, span)
        } else if let Some(rival) = self.scopes.rival(word) {
            Diagnostic::new(NameMessage::DefinedTwice { name: word.into() }, span)
                .with_related(self.scopes.bindings[rival].span, ["önceki tanımı", "its earlier definition"])
        } else {
            return self.scopes.bind(word, span, visible_from, Meaning::Pending);
        };
        self.diagnostics.push(mistake);
        self.scopes.bind(word, span, visible_from, Meaning::Broken)
    }

    /// Makes the variable that a binding stands for: a global at the top level, and otherwise a local.
    pub fn define_variable(&mut self, binding: BindingId, ty: Option<TypeId>, access: Access) -> Option<Variable> {
        let Some(ty) = ty else {
            self.scopes.define(binding, None);
            return None;
        };
        let span = self.scopes.bindings[binding].span;
        let declaration = Declaration::new(Some(self.spelling(span).into()), ty, span);
        let variable = if self.frame.global_depth == Some(self.scopes.depth()) {
            Variable::Global(self.globals.push(declaration))
        } else {
            Variable::Local(self.frame.locals.push(declaration))
        };
        self.scopes.define(binding, Some(Meaning::Variable { variable, ty, owner: self.frame.id, access }));
        Some(variable)
    }

    /// The same for a variable or a parameter, which may be an open array.
    pub fn define_open_variable(
        &mut self,
        binding: BindingId,
        ty: Option<TypeId>,
        open_from: Option<usize>,
    ) -> Option<Variable> {
        let variable = self.define_variable(binding, ty, Access::Free)?;
        self.declaration(variable).open_from = open_from;
        Some(variable)
    }

    pub fn declaration(&mut self, variable: Variable) -> &mut Declaration {
        match variable {
            Variable::Global(global) => &mut self.globals[global],
            Variable::Local(local) => &mut self.frame.locals[local],
        }
    }

    /// The binding that the name at `span` refers to. Every use of a name comes through here.
    pub fn resolve(&mut self, span: Span, usage: Usage) -> Option<BindingId> {
        let found = self.scopes.visible(self.spelling(span), span);
        let is_meant =
            |&id: &BindingId| !self.scopes.bindings[id].is_in_library() || self.may_mean_library(span, usage);
        let Some(id) = found.filter(is_meant) else {
            self.report_unknown(span, usage, None);
            return None;
        };
        self.note_use(span, id);
        match self.scopes.bindings[id].meaning {
            Meaning::Broken => None,
            Meaning::Ambiguous(rivals) => self.refuse_ambiguous(span, rivals),
            Meaning::Variable { variable, owner, ref access, .. } if usage != Usage::Type && owner != self.frame.id => {
                match (variable, access) {
                    (Variable::Global(_), Access::Constant(_)) => Some(id),
                    (Variable::Global(_), _) => self.refuse_name(|name| NameMessage::PromptVariable { name }, span, id),
                    (Variable::Local(_), _) => self.refuse_name(|name| NameMessage::OuterVariable { name }, span, id),
                }
            }
            _ => Some(id),
        }
    }

    pub fn name(&mut self, span: Span) -> Option<Expression> {
        let id = self.resolve(span, Usage::Value)?;
        let (kind, ty) = match &self.scopes.bindings[id].meaning {
            Meaning::Variable { access: Access::Constant(Some(literal)), ty, .. } => ((**literal).clone(), *ty),
            Meaning::Variable { variable, ty, .. } => (ExpressionKind::Variable(*variable), *ty),
            Meaning::Function { id, ty } => (ExpressionKind::Function(*id), *ty),
            Meaning::Type(_) => return self.refuse_name(|name| NameMessage::TypeAsValue { name }, span, id),
            Meaning::Predefined(_) => {
                return self.refuse_name(|name| NameMessage::PredefinedAsValue { name }, span, id);
            }
            &Meaning::Library(name) => return self.library_value(name, span),
            Meaning::Pending | Meaning::Broken | Meaning::Ambiguous(_) => return None,
        };
        Some(node(kind, ty, span))
    }

    /// Reports a use of a name, and shows its definition.
    pub fn refuse_name<T>(&mut self, message: fn(String) -> NameMessage, span: Span, id: BindingId) -> Option<T> {
        let mut mistake = Diagnostic::new(message(self.spelling(span).into()), span);
        let definition = self.scopes.bindings[id].span;
        if !definition.range().is_empty() {
            mistake = mistake.with_related(definition, DEFINED_HERE);
        }
        self.diagnostics.push(mistake);
        None
    }
}
