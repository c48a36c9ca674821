//! Explains a name that means nothing where it stands.

use tpd_base::source::Span;

use super::Checker;
use super::name::{DEFINED_HERE, Usage};
use super::scope::{Access, Binding, Meaning};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::spelling;
use crate::lang::tpd::mistakes::english_names;
use crate::lang::tpd::syntax::Expression;
use crate::lang::tpd::token::{KEYWORDS, Token, keyword_without_turkish_letters};

/// Looking for what was meant reads every name, so only this many unknown names get a proposal.
const MOST_PROPOSALS: usize = 50;

impl Checker<'_> {
    /// Reports the name once for each function that uses it. `command` is there if it is called as a whole command.
    pub fn report_unknown(&mut self, span: Span, usage: Usage, command: Option<&Expression>) {
        let word = self.spelling(span);
        let may_be_declared = self.parsed.maybe_declared.contains(&spelling::dotted(word));
        let is_reported = || self.parsed.diagnostics.iter().any(|said| said.span == span && said.is_error());
        let may_be_declared = may_be_declared || self.used_files.is_one_missing;
        if may_be_declared || is_reported() || !self.unknown_names.insert((self.frame.id, spelling::fold(word))) {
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
        let cause =
            if self.unknown_names.len() <= MOST_PROPOSALS { self.likely_cause(span, usage, command) } else { None };
        self.diagnostics.push(cause.unwrap_or_else(|| match usage {
            Usage::Type => Diagnostic::new(NameMessage::NotAType { name: word.into() }, span),
            Usage::Value if let Some(Meaning::Library(function)) = self.peek(span).map(|it| &it.meaning) => {
                Diagnostic::new(NameMessage::LibraryNameAsValue { name: word.into(), function }, span)
            }
            Usage::Value | Usage::Place => Diagnostic::new(NameMessage::Unknown { name: word.into() }, span),
        }));
    }

    /// Whether a name that only the library has can mean that here. If it is stored to, or has been found to lack its
    /// declaration, it is a variable of the program's own.
    pub fn may_mean_library(&self, name: Span, usage: Usage) -> bool {
        let word = self.spelling(name);
        usage == Usage::Value
            && !self.unknown_names.contains(&(self.frame.id, spelling::fold(word)))
            && !self.parsed.maybe_declared.contains(&spelling::dotted(word))
    }

    fn is_called(&self, name: Span) -> bool {
        self.files.text(name.file)[name.end as usize..].trim_start().starts_with('(')
    }

    fn likely_cause(&self, span: Span, usage: Usage, command: Option<&Expression>) -> Option<Diagnostic> {
        let word = self.spelling(span);
        let name = word.to_owned();
        let mut own = self.scopes.bindings.values().filter(|binding| !binding.is_in_library());
        let same_name = own.rfind(|binding| spelling::same(word, binding.spelling));
        if let Some(binding) = same_name.filter(|binding| binding.span.file != span.file) {
            return self.defined_in_another_file(span, binding);
        }
        let out_of_scope = |binding: &Binding| {
            Diagnostic::new(NameMessage::OutOfScope { name: word.into() }, span)
                .with_related(binding.span, DEFINED_HERE)
        };
        let is_own = |it: &&Binding| matches!(it.meaning, Meaning::Variable { owner, .. } if owner == self.frame.id);
        if let Some(binding) = same_name.filter(is_own) {
            let has_no_braces =
                !self.files.text(span.file)[binding.span.end as usize..].split(['.', '}']).next()?.contains('{');
            if has_no_braces && matches!(binding.meaning, Meaning::Variable { access: Access::Counter, .. }) {
                let mistake = Diagnostic::new(NameMessage::CounterOutsideLoop { name }, span);
                return Some(mistake.with_related(binding.span, DEFINED_HERE));
            }
            return Some(out_of_scope(binding));
        }
        if let Some(&(keyword, _)) = keyword_without_turkish_letters(word) {
            let message = SyntaxMessage::MissingTurkishLetters { written: name, keyword };
            return Some(Diagnostic::new(message, span).with_edit(span, keyword));
        }
        let english = match usage {
            Usage::Type => english_names::as_type(self, span),
            Usage::Value | Usage::Place => english_names::as_value(self, span, self.is_called(span), command),
        };
        if english.is_some() {
            return english;
        }
        let Some(meant) = self.nearest(span, usage) else { return same_name.map(out_of_scope) };
        let message = match spelling::plain(word) == spelling::plain(meant) {
            true => NameMessage::OtherLetters { name, meant: meant.into() },
            false => NameMessage::Misspelled { name, meant: meant.into() },
        };
        Some(Diagnostic::new(message, span).with_edit(span, meant))
    }

    /// The name or keyword that the word at `span` is likely a misspelling of.
    fn nearest(&self, span: Span, usage: Usage) -> Option<&str> {
        let names = self.scopes.all_visible(span);
        // The library has so many names that one is near to many a forgotten variable.
        let is_called = self.is_called(span);
        let names = names.filter(|binding| !binding.is_in_library() || is_called);
        let names = names.filter(|binding| matches!(binding.meaning, Meaning::Type(_)) == (usage == Usage::Type));
        let keywords = KEYWORDS.iter().filter(|(_, token)| match usage {
            Usage::Type => matches!(token, Token::BasicType(_)),
            Usage::Value | Usage::Place => matches!(token, Token::Truth(_) | Token::Break),
        });
        let candidates = names.map(|binding| binding.spelling).chain(keywords.map(|&(keyword, _)| keyword));
        spelling::closest(self.spelling(span), candidates)
    }
}
