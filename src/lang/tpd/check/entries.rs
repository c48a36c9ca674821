//! The entries of a [dialogue](crate::lang::tpd::dialogue). Each is a scope inside the one before it, and may hold
//! what a function's body may. Its own variables are globals, so that they outlive its run.

use std::mem;

use rustc_hash::FxHashSet;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::command::ValueUse;
use super::diagnostics::Diagnostics;
use super::function::Frame;
use super::scope::{Access, Meaning};
use super::{Checker, Files};
use crate::diagnostic::Diagnostic;
use crate::lang::common::spans::{span, span_at};
use crate::lang::common::spelling;
use crate::lang::tpd::parser::Parsed;
use crate::lang::tpd::syntax::{Command, ExpressionKind, Item, ItemKind};
use crate::tree::{Block, FunctionId, Program};

pub struct Entry {
    pub parsed: Parsed,
    /// The offset at which its run stopped.
    pub reached: u32,
}

pub struct CheckedEntry {
    pub program: Program,
    pub diagnostics: Vec<Diagnostic>,
    /// Whether it added a name, or a function or a type that a value may refer to.
    pub leaves_something: bool,
}

pub struct Definition {
    pub name: String,
    /// The keyword that defined it, if it was defined with one that its type does not show.
    pub keyword: Option<&'static str>,
    pub ty: String,
}

/// Checks the last entry. The others are known to have no errors.
pub fn check_entries(files: Files, entries: &[Entry]) -> CheckedEntry {
    let (last, earlier) = entries.split_last().expect("there is an entry to check");
    let mut checker = Checker::new(files, &last.parsed, None);
    let mut replacements: Vec<_> = earlier.iter().flat_map(|entry| checker.entry(entry)).collect();
    checker.diagnostics = Diagnostics::default();
    let size = |checker: &Checker| {
        (
            checker.functions.len(),
            checker.globals.len(),
            checker.types.ids().count(),
            checker.scopes.all_visible(span(u32::MAX, u32::MAX)).count(),
        )
    };
    let before = size(&checker);
    replacements.extend(checker.entry(last));
    let leaves_something = size(&checker) != before;
    let (mut program, diagnostics) = checker.finish(before.0);
    for (old, new) in replacements.into_iter().rev() {
        program.functions[old] = program.functions[new].clone();
    }
    CheckedEntry { program, diagnostics, leaves_something }
}

pub fn definitions(files: Files, entries: &[Entry]) -> Vec<Definition> {
    let Some(first) = entries.first() else { return Vec::new() };
    let mut checker = Checker::new(files, &first.parsed, None);
    entries.iter().for_each(|entry| drop(checker.entry(entry)));
    let mut definitions = Vec::new();
    let mut seen = FxHashSet::default();
    for binding in checker.scopes.all_visible(span_at(files.text(0).len(), 0)).collect::<Vec<_>>().into_iter().rev() {
        let (keyword, ty) = match binding.meaning {
            Meaning::Type(ty) => (Some("tür"), ty),
            Meaning::Variable { ty, access: Access::Constant(_), .. } => (Some("sabit"), ty),
            Meaning::Variable { ty, .. } | Meaning::Function { ty, .. } => (None, ty),
            _ => continue,
        };
        if seen.insert(spelling::fold(binding.spelling)) {
            definitions.push(Definition { name: binding.spelling.to_owned(), keyword, ty: checker.types.name(ty) });
        }
    }
    definitions.reverse();
    definitions
}

impl<'a> Checker<'a> {
    /// Makes the entry the body of the entry function. Gives each earlier function that it defines anew with the same
    /// type, and the new one: a corrected function must also serve those that already call it.
    fn entry(&mut self, Entry { parsed, reached }: &'a Entry) -> Vec<(FunctionId, FunctionId)> {
        let names = parsed.items.iter().filter_map(|item| match item.kind {
            ItemKind::Function { name, .. } => Some(name),
            _ => None,
        });
        let earlier: Vec<_> = names.filter_map(|name| Some((name, self.function_named(name)?))).collect();

        (self.parsed, self.frame) = (parsed, Frame::of_entry(self.frame.id));
        let mut body = Vec::new();
        self.enter_top_level(0, &mut body);
        let mut unreached = Vec::new();
        for (item, hoisted) in parsed.items.iter().zip(self.hoist(&parsed.items)) {
            if item.span.end > *reached && matches!(item.kind, ItemKind::Variables { .. } | ItemKind::Constant(_)) {
                unreached.extend_from_slice(&hoisted.bindings);
            }
            if !self.show(item, &mut body) {
                self.item(item, hoisted, &mut body);
            }
        }
        unreached.into_iter().for_each(|binding| self.scopes.bindings[binding].visible_from = u32::MAX);
        self.complete_dispatchers();

        let entry = &mut self.functions[self.frame.id];
        entry.span = parsed.items.last().map_or_else(Span::default, |last| Span { start: last.span.end, ..last.span });
        (entry.end, entry.locals, entry.body) = (entry.span, mem::take(&mut self.frame.locals), body);
        let replacement =
            |(name, (old, ty))| self.function_named(name).filter(|new| new.1 == ty).map(|new| (old, new.0));
        earlier.into_iter().filter_map(replacement).collect()
    }

    fn function_named(&self, name: Span) -> Option<(FunctionId, TypeId)> {
        match self.scopes.bindings[self.scopes.visible(self.spelling(name), name)?].meaning {
            Meaning::Function { id, ty } => Some((id, ty)),
            _ => None,
        }
    }

    /// If the item is an expression other than an assignment, adds a statement that shows its value and gives true.
    fn show(&mut self, item: &Item, body: &mut Block) -> bool {
        let expression = match &item.kind {
            ItemKind::Command(Command::Evaluate(value)) if matches!(*value.kind, ExpressionKind::Assign { .. }) => {
                return false;
            }
            ItemKind::Command(Command::Evaluate(value) | Command::Begin(value)) => value,
            _ => return false,
        };
        body.extend(self.expression_as_command(expression, ValueUse::Shown, item.span));
        true
    }
}
