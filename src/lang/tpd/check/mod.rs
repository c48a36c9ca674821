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
mod library;
mod name;
mod operator;
mod place;
mod program;
mod record;
mod scope;
mod types;
mod unknown;
mod used_files;

use cranelift_entity::PrimaryMap;
use rustc_hash::FxHashSet;
use tpd_base::builtin::{Builtin, Namespace};
use tpd_base::source::{SourceFile, Span};
use tpd_base::types::Types;

use self::diagnostics::Diagnostics;
pub use self::entries::{Definition, Entry, check_entries, definitions};
use self::function::Frame;
pub use self::index::Index;
use self::library::Library;
use self::record::Records;
use self::scope::Scopes;
use self::used_files::UsedFiles;
use super::mistakes::unused_result;
use super::parser::Parsed;
use crate::diagnostic::Diagnostic;
use crate::lang::common::build::node;
use crate::lang::common::flow;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::tree::{Declaration, Function, FunctionId, GlobalId, Program};

#[derive(Clone, Copy)]
pub struct Files<'a> {
    pub sources: &'a [SourceFile],
    /// The syntax of all but the first.
    pub used: &'a [Parsed],
}

impl<'a> Files<'a> {
    fn text(self, file: u32) -> &'a str {
        if file == Span::LIBRARY_FILE { super::library::TEXT } else { &self.sources[file as usize].text }
    }
}

struct Checker<'a> {
    files: Files<'a>,
    /// The file that is being checked.
    parsed: &'a Parsed,
    used_files: UsedFiles,
    library: Library,
    /// Whether the program uses an open array or the library. If not, a parameter keeps the lengths that it is given.
    can_resize: bool,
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

/// `parsed` is the first of the files. The program means something only if none of the diagnostics is an error.
pub fn check(files: Files, parsed: &Parsed) -> (Program, Vec<Diagnostic>) {
    let mut checker = Checker::new(files, parsed, None);
    checker.program();
    checker.finish(0)
}

/// What the program defines and uses, for an editor.
pub fn index(files: Files, parsed: &Parsed) -> Index {
    let mut checker = Checker::new(files, parsed, Some(Box::default()));
    checker.program();
    checker.into_index()
}

pub fn predefined_names<'a>() -> impl Iterator<Item = &'a str> {
    Builtin::named_in(Namespace::Tpd).map(|(_, name)| name.spelling)
}

impl<'a> Checker<'a> {
    fn new(files: Files<'a>, parsed: &'a Parsed, index: Option<Box<Index>>) -> Self {
        let mut functions = PrimaryMap::new();
        let entry = functions.push(function::without_body("başla", Span::default()));
        Self {
            files,
            parsed,
            used_files: UsedFiles::default(),
            library: Library::default(),
            can_resize: false,
            types: Types::default(),
            records: Records::default(),
            globals: PrimaryMap::new(),
            functions,
            scopes: Scopes::new(),
            frame: Frame::of_entry(entry),
            unknown_names: FxHashSet::default(),
            incomplete_functions: FxHashSet::default(),
            has_misplaced_begin: false,
            diagnostics: Diagnostics::default(),
            index,
        }
    }

    /// Adds the warnings about the flow of each function but the first `skipped`.
    fn finish(mut self, skipped: usize) -> (Program, Vec<Diagnostic>) {
        let mut diagnostics = std::mem::take(&mut self.diagnostics).finish();
        let syntax = self.files.used.iter().chain([self.parsed]).flat_map(|parsed| &parsed.diagnostics);
        if !syntax.chain(&diagnostics).any(Diagnostic::is_error) {
            let whole = self.functions.iter().skip(skipped).filter(|(id, _)| !self.incomplete_functions.contains(id));
            let whole: Vec<_> = whole.map(|(_, function)| function).filter(|it| !it.span.is_in_library()).collect();
            diagnostics.extend(whole.iter().flat_map(|function| flow::warnings(function, &self.types)));
            diagnostics.extend(unused_result::warnings(&self, &whole, &self.functions));
        }
        let Self { types, globals, mut functions, frame, can_resize, .. } = self;
        if !can_resize {
            functions.values_mut().flat_map(|it| it.locals.values_mut()).for_each(|local| local.open_from = None);
        }
        (Program { types, globals, functions, entry: frame.id }, diagnostics)
    }

    fn spelling(&self, span: Span) -> &'a str {
        &self.files.text(span.file)[span.range()]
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
