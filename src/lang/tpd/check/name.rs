//! Binding a name, using one, and explaining why one cannot be used.

use tpd_runtime::source::Span;
use tpd_runtime::types::TypeId;

use super::call::PREDEFINED;
use super::scope::{Access, BindingId, Meaning};
use super::{Checker, node};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::spelling;
use crate::lang::tpd::token::{KEYWORDS, Token, keyword_without_turkish_letters};
use crate::tree::{Declaration, Expression, ExpressionKind, FunctionId, Variable};

/// Looking for a near name reads every visible one, so only this many unknown names get a proposal.
const MOST_PROPOSALS: usize = 50;

/// What a name is expected to stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Usage {
    Value,
    Type,
}

impl Checker<'_> {
    /// Binds the name in the innermost scope. Its meaning is pending.
    pub fn bind(&mut self, span: Span, visible_from: u32) -> BindingId {
        let word = self.spelling(span);
        let mistake = if PREDEFINED.iter().any(|(name, _)| spelling::same(word, name)) {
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

    /// Makes the variable that a binding stands for: a global outside functions, and otherwise a local.
    pub fn define_variable(&mut self, binding: BindingId, ty: Option<TypeId>, access: Access) -> Option<Variable> {
        let Some(ty) = ty else {
            self.scopes.define(binding, None);
            return None;
        };
        let span = self.scopes.bindings[binding].span;
        let declaration = Declaration { name: Some(self.spelling(span).into()), ty, span };
        let variable = if self.frame.is_entry {
            Variable::Global(self.globals.push(declaration))
        } else {
            Variable::Local(self.frame.locals.push(declaration))
        };
        self.scopes.define(binding, Some(Meaning::Variable { variable, ty, owner: self.frame.id, access }));
        Some(variable)
    }

    /// The binding that the name at `span` refers to. Every use of a name comes through here.
    pub fn resolve(&mut self, span: Span, usage: Usage) -> Option<BindingId> {
        let Some(id) = self.scopes.visible(self.spelling(span), span.start) else {
            self.report_unknown(span, usage);
            return None;
        };
        match self.scopes.bindings[id].meaning {
            Meaning::Broken => None,
            Meaning::Variable { variable, owner, .. } if usage == Usage::Value && self.is_foreign(variable, owner) => {
                self.refuse_name(|name| NameMessage::OuterVariable { name }, span, id)
            }
            _ => Some(id),
        }
    }

    fn is_foreign(&self, variable: Variable, owner: FunctionId) -> bool {
        matches!(variable, Variable::Local(_)) && owner != self.frame.id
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
            Meaning::Pending | Meaning::Broken => return None,
        };
        Some(node(kind, ty, span))
    }

    /// Reports a use of a name, and shows its definition.
    pub fn refuse_name<T>(&mut self, message: fn(String) -> NameMessage, span: Span, id: BindingId) -> Option<T> {
        let mut mistake = Diagnostic::new(message(self.spelling(span).into()), span);
        let definition = self.scopes.bindings[id].span;
        if !definition.range().is_empty() {
            mistake = mistake.with_related(definition, ["burada tanımlanıyor", "defined here"]);
        }
        self.diagnostics.push(mistake);
        None
    }

    fn report_unknown(&mut self, span: Span, usage: Usage) {
        let word = self.spelling(span);
        let is_doubtful = self.parsed.doubtful_names.contains(&spelling::dotted(word));
        if is_doubtful || !self.unknown_names.insert((self.frame.id, spelling::fold(word))) {
            return;
        }
        if let Some(id) = self.scopes.eventual(word) {
            let is_inside_definition = self.scopes.bindings[id].span.start < span.start;
            let message: fn(String) -> NameMessage = match usage {
                Usage::Type if is_inside_definition => |name| NameMessage::RecursiveType { name },
                _ => |name| NameMessage::UsedBeforeDefinition { name },
            };
            self.refuse_name::<()>(message, span, id);
            return;
        }
        let name = word.to_owned();
        let mistake = match (self.proposal(span, usage), keyword_without_turkish_letters(word)) {
            (None, Some(&(keyword, _))) => {
                Diagnostic::new(SyntaxMessage::MissingTurkishLetters { written: name, keyword }, span)
                    .with_edit(span, keyword)
            }
            (Some(meant), _) => {
                Diagnostic::new(NameMessage::Misspelled { name, meant: meant.clone() }, span).with_edit(span, meant)
            }
            _ if usage == Usage::Type => Diagnostic::new(NameMessage::NotAType { name }, span),
            _ => Diagnostic::new(NameMessage::Unknown { name }, span),
        };
        self.diagnostics.push(mistake);
    }

    /// The name or keyword that the word at `span` is likely a misspelling of, unless it only lacks a keyword's letters.
    fn proposal(&self, span: Span, usage: Usage) -> Option<String> {
        let word = self.spelling(span);
        if self.unknown_names.len() > MOST_PROPOSALS || keyword_without_turkish_letters(word).is_some() {
            return None;
        }
        let names = self.scopes.all_visible(span.start);
        let names = names.filter(|binding| matches!(binding.meaning, Meaning::Type(_)) == (usage == Usage::Type));
        let keywords = KEYWORDS.iter().filter(|(_, token)| match usage {
            Usage::Type => matches!(token, Token::BasicType(_)),
            Usage::Value => matches!(token, Token::Truth(_) | Token::Break),
        });
        let candidates = names.map(|binding| binding.spelling).chain(keywords.map(|&(keyword, _)| keyword));
        spelling::closest(word, candidates).map(str::to_owned)
    }
}
