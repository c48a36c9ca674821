//! Looking names up through the four scopes, and saying why one is not there.

use rustc_hash::FxHashMap;
use tpd_base::message::phrase;
use tpd_base::source::Span;

use super::Checker;
use super::call::{PRINT, READ};
use super::types::Ty;
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};
use crate::lang::common::reporting::Reporter;
use crate::lang::common::spelling;
use crate::lang::tpl::messages::TplMessage;
use crate::lang::tpl::syntax::CommandKind;
use crate::tree::Variable;

/// A type, a function or a global variable that is declared or defined.
pub struct Global<T> {
    pub meaning: T,
    /// Its name in the definition or, until there is one, in the first declaration.
    pub span: Span,
    pub is_defined: bool,
    pub first_use: Option<Span>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Signature {
    pub parameters: Vec<Ty>,
    pub result: Ty,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Type,
    Function,
    Variable,
    GlobalVariable,
}

impl<T> Global<T> {
    pub fn new(meaning: T, span: Span, is_defined: bool) -> Self {
        Self { meaning, span, is_defined, first_use: None }
    }

    pub fn used_at(&mut self, span: Span) -> &T {
        self.first_use.get_or_insert(span);
        &self.meaning
    }

    /// Takes in a further declaration or definition, and gives what is wrong with it.
    pub fn meet(&mut self, name: &str, span: Span, is_definition: bool, agrees: bool) -> Option<Diagnostic> {
        let (earlier, name) = (self.span, name.to_owned());
        if is_definition && self.is_defined {
            return Some(defined_twice(name, span, earlier));
        } else if is_definition {
            (self.span, self.is_defined) = (span, true);
        }
        let label = ["daha önce burada", "described here before"];
        (!agrees).then(|| Diagnostic::new(TplMessage::Disagreement { name }, span).with_related(earlier, label))
    }
}

pub fn defined_twice(name: String, span: Span, earlier: Span) -> Diagnostic {
    Diagnostic::new(TplMessage::DefinedTwice { name }, span).with_related(earlier, ["ilk tanımı", "first defined here"])
}

fn undefined_uses<T>(known: &FxHashMap<&str, Global<T>>) -> impl Iterator<Item = Diagnostic> {
    known.iter().filter(|(_, global)| !global.is_defined).filter_map(|(&name, global)| {
        let diagnostic = Diagnostic::new(TplMessage::NeverDefined { name: name.into() }, global.first_use?);
        Some(diagnostic.with_related(global.span, ["burada bildiriliyor", "declared here"]))
    })
}

impl Checker<'_> {
    /// Without `@`, a name is a global only if no nearer variable has it.
    pub(super) fn variable(&mut self, is_global: bool, name: Span) -> Option<(Variable, Ty)> {
        let text = self.text(name);
        if let Some((local, ty)) = self.frame.variables.get(text).filter(|_| !is_global) {
            Some((Variable::Local(*local), ty.clone()))
        } else if let Some(known) = self.known_variables.get_mut(text) {
            let (global, ty) = known.used_at(name);
            Some((Variable::Global(*global), ty.clone()))
        } else if self.known_functions.contains_key(text) || [PRINT, READ].contains(&text) {
            self.refuse(TplMessage::FunctionAsValue { name: text.into() }, name)
        } else {
            self.unknown(if is_global { Kind::GlobalVariable } else { Kind::Variable }, name)
        }
    }

    pub(super) fn unknown<T>(&mut self, kind: Kind, span: Span) -> Option<T> {
        let name = self.text(span).to_owned();
        // The searches take time in proportion to the program.
        let may_search = self.diagnostics.len() < MOST_MISTAKES;
        let diagnostic = if let Some((at, is_visible)) = may_search.then(|| self.definition_of(kind, span)).flatten() {
            let message = if is_visible { TplMessage::NotKnownYet { name } } else { TplMessage::OutOfScope { name } };
            Diagnostic::new(message, span).with_related(at, ["burada tanımlanıyor", "defined here"])
        } else if let Some(meant) = may_search.then(|| self.near_name(kind, &name)).flatten() {
            Diagnostic::new(NameMessage::Misspelled { name, meant: meant.into() }, span).with_edit(span, meant)
        } else {
            let kind = match kind {
                Kind::Type => phrase("tür", "type"),
                Kind::Function => phrase("fonksiyon", "function"),
                Kind::Variable => phrase("değişken", "variable"),
                Kind::GlobalVariable => phrase("genel değişken", "global variable"),
            };
            Diagnostic::new(TplMessage::Unknown { kind, name }, span)
        };
        self.diagnostics.push(diagnostic);
        None
    }

    /// A top-level definition of the name, and whether the use would see it if it came first.
    fn definition_of(&self, kind: Kind, usage: Span) -> Option<(Span, bool)> {
        let definitions = self.commands.iter().flatten().filter_map(|command| match (&command.kind, kind) {
            (CommandKind::Type { name, .. }, Kind::Type) => Some((*name, true)),
            (CommandKind::Function { heading, .. }, Kind::Function) => Some((heading.name, true)),
            (CommandKind::Variable { is_global, typed, .. }, Kind::Variable | Kind::GlobalVariable) => {
                let is_near = kind == Kind::Variable && typed.name.file == usage.file && self.frame.result.is_none();
                Some((typed.name, *is_global || is_near))
            }
            _ => None,
        });
        definitions.filter(|&(name, _)| self.text(name) == self.text(usage)).max_by_key(|&(_, is_visible)| is_visible)
    }

    fn near_name(&self, kind: Kind, name: &str) -> Option<&str> {
        let candidates: Vec<&str> = match kind {
            Kind::Type => self.known_types.keys().copied().chain(["san", "drob", "harp", "harpl", "hiç_zat"]).collect(),
            Kind::Function => self.known_functions.keys().copied().chain([PRINT, READ]).collect(),
            Kind::GlobalVariable => self.known_variables.keys().copied().collect(),
            // `nokta n.` is read as an element of an array when no type has that name.
            Kind::Variable => {
                let variables = self.frame.variables.keys().chain(self.known_variables.keys());
                variables.chain(self.known_types.keys()).copied().chain(["san", "drob", "harp", "harpl"]).collect()
            }
        };
        spelling::closest(name, candidates.into_iter())
    }

    pub(super) fn report_undefined(&mut self) {
        self.diagnostics.extend(undefined_uses(&self.known_variables).chain(undefined_uses(&self.known_functions)));
    }
}
