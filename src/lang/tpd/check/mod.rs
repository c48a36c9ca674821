//! Turns the syntax tree into the checked tree: it resolves names, checks types and makes every conversion explicit.
//!
//! A method gives `None` when its part of the program has an error that is already accounted for. The caller adds no
//! message of its own, so that one mistake causes one message, but it still checks its other operands.

mod aggregate;
mod call;
mod cases;
mod command;
mod constant_evaluation;
mod conversion;
mod declaration;
mod diagnostics;
mod entries;
mod expression;
mod function;
mod index;
mod name;
mod operator;
mod place;
mod program;
mod record;
mod scope;
mod types;
mod unknown;

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashSet;
use tpd_base::builtin::{Builtin, Namespace};
use tpd_base::source::Span;
use tpd_base::types::Types;

use self::diagnostics::Diagnostics;
pub use self::entries::{Definition, Entry, check_entries, definitions};
use self::function::Frame;
pub use self::index::Index;
use self::record::Records;
use self::scope::Scopes;
use super::mistakes::unused_result;
use super::parser::Parsed;
use crate::diagnostic::Diagnostic;
use crate::lang::common::build::node;
use crate::lang::common::flow;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::tree::{Declaration, Function, FunctionId, GlobalId, Program};

struct Checker<'a> {
    text: &'a str,
    parsed: &'a Parsed,
    types: Types,
    records: Records<'a>,
    globals: PrimaryMap<GlobalId, Declaration>,
    functions: PrimaryMap<FunctionId, Function>,
    scopes: Scopes<'a>,
    /// The function whose body is being checked.
    frame: Frame,
    /// The names that have been reported as unknown, each with the function that used it.
    unknown_names: FxHashSet<(FunctionId, String)>,
    /// The functions whose tree lacks a command or a case that got a warning, such as `x = 5.` They get no flow
    /// warnings, which would be false: here, that `x` is never given a value.
    incomplete_functions: FxHashSet<FunctionId>,
    has_misplaced_begin: bool,
    diagnostics: Diagnostics,
    index: Option<Box<Index>>,
}

pub fn check(text: &str, parsed: &Parsed) -> (Program, Vec<Diagnostic>) {
    let mut checker = Checker::new(text, parsed, None);
    checker.program(&parsed.items);
    checker.finish(0)
}

/// What the program defines and uses, for an editor.
pub fn index(text: &str, parsed: &Parsed) -> Index {
    let mut checker = Checker::new(text, parsed, Some(Box::default()));
    checker.program(&parsed.items);
    checker.into_index()
}

pub fn predefined_names<'a>() -> impl Iterator<Item = &'a str> {
    Builtin::named_in(Namespace::Tpd).map(|(_, name)| name.spelling)
}

impl<'a> Checker<'a> {
    fn new(text: &'a str, parsed: &'a Parsed, index: Option<Box<Index>>) -> Self {
        let mut functions = PrimaryMap::new();
        let entry = functions.push(function::without_body("başla", Span::default()));
        Self {
            text,
            parsed,
            types: Types::default(),
            records: Records::default(),
            globals: PrimaryMap::new(),
            functions,
            scopes: Scopes::new(),
            frame: Frame::of_entry(entry, 0),
            unknown_names: FxHashSet::default(),
            incomplete_functions: FxHashSet::default(),
            has_misplaced_begin: false,
            diagnostics: Diagnostics::default(),
            index,
        }
    }

    /// Adds the warnings about the flow of each function but the first `skipped`.
    fn finish(self, skipped: usize) -> (Program, Vec<Diagnostic>) {
        let Self { text, parsed, types, globals, functions, frame, incomplete_functions, diagnostics, .. } = self;
        let mut diagnostics = diagnostics.finish();
        if !parsed.diagnostics.iter().chain(&diagnostics).any(Diagnostic::is_error) {
            let whole = functions.iter().skip(skipped).filter(|(id, _)| !incomplete_functions.contains(id));
            let whole: Vec<_> = whole.map(|(_, function)| function).collect();
            diagnostics.extend(whole.iter().flat_map(|function| flow::warnings(function, &types)));
            diagnostics.extend(unused_result::warnings(text, &whole, &functions));
        }
        (Program { types, globals, functions, entry: frame.id }, diagnostics)
    }

    /// Starts the top level of a program, or an entry of a dialogue.
    fn enter_top_level(&mut self, parsed: &'a Parsed) {
        self.parsed = parsed;
        self.records.learn(parsed.field_names.iter().map(|name| &self.text[name.range()]));
        self.scopes.enter();
        self.frame = Frame::of_entry(self.frame.id, self.scopes.depth());
    }

    fn spelling(&self, span: Span) -> &'a str {
        &self.text[span.range()]
    }

    /// Checks every part, even after one has failed.
    fn each<Part, T>(
        &mut self,
        parts: impl IntoIterator<Item = Part>,
        mut check: impl FnMut(&mut Self, Part) -> Option<T>,
    ) -> Option<Vec<T>> {
        let checked: Vec<_> = parts.into_iter().map(|part| check(self, part)).collect();
        checked.into_iter().collect()
    }
}

impl SourceText for Checker<'_> {
    fn text_at(&self, span: Span) -> &str {
        self.spelling(span)
    }
}

impl Reporter for Checker<'_> {
    fn emit(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }
}
