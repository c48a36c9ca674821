//! From the syntax trees of a program's files to the checked tree.
//!
//! Files are checked in the order given, and a name is known from its definition or declaration on. A method that gives
//! `None` has reported why, or has met something that was reported before.

mod arithmetic;
mod call;
mod command;
mod conversion;
mod definition;
mod expression;
mod frame;
mod names;
mod operand;
mod types;

use std::mem;

use cranelift_entity::PrimaryMap;
use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::source::{SourceFile, Span};
use tpd_base::types::{TypeId, Types};

use self::frame::Frame;
use self::names::{Global, Signature};
use self::types::{Record, Ty};
use super::messages::TplMessage;
use super::syntax::{Command, CommandKind};
use super::{is_declaration_file, lexer};
use crate::diagnostic::Diagnostic;
use crate::lang::common::reporting::Reporter;
use crate::lang::{Aliases, find_included};
use crate::tree::{self, Block, Declaration, Function, FunctionId, GlobalId, Program};

/// A node of the checked tree with its type in TPL, which tells apart records that the tree does not.
struct Value {
    node: tree::Expression,
    ty: Ty,
}

#[derive(Default)]
struct Checker<'a> {
    files: &'a [SourceFile],
    aliases: Aliases,
    commands: &'a [Vec<Command>],
    diagnostics: Vec<Diagnostic>,
    types: Types,
    globals: PrimaryMap<GlobalId, Declaration>,
    functions: PrimaryMap<FunctionId, Function>,
    records: Vec<Record<'a>>,
    known_types: FxHashMap<&'a str, Global<usize>>,
    known_variables: FxHashMap<&'a str, Global<(GlobalId, Ty)>>,
    known_functions: FxHashMap<&'a str, Global<(FunctionId, Signature)>>,
    /// The functions that make the first value of an array or a record.
    zero_makers: FxHashMap<TypeId, FunctionId>,
    /// Sets every global to zero, before any file runs.
    prologue: Block,
    loaded_files: FxHashSet<usize>,
    entry_pragma: Option<Span>,
    frame: Frame<'a>,
}

/// The program means something only if none of the diagnostics is an error.
pub fn check(files: &[SourceFile], aliases: &Aliases, commands: &[Vec<Command>]) -> (Option<Program>, Vec<Diagnostic>) {
    let mut checker = Checker { files, aliases: aliases.clone(), commands, ..Checker::default() };
    let pragmas = commands.iter().flatten().filter(|command| matches!(command.kind, CommandKind::Include));
    let included: FxHashSet<_> = pragmas.filter_map(|pragma| checker.included_file(pragma.span)).collect();
    let mut blocks = Vec::new();
    for (number, file) in files.iter().enumerate() {
        if !is_declaration_file(&file.name) {
            checker.frame.variables.clear();
            blocks
                .push((u32::try_from(number).expect("a span can number every file"), checker.block(&commands[number])));
        } else if !included.contains(&number) {
            checker.load(number);
        }
    }
    checker.finish(blocks)
}

impl<'a> Checker<'a> {
    fn text(&self, span: Span) -> &'a str {
        &self.files[span.file as usize].text[span.range()]
    }

    fn included_file(&self, pragma: Span) -> Option<usize> {
        let written = lexer::included_path(self.text(pragma))?;
        find_included(self.files, &self.aliases, &self.files[pragma.file as usize], written)
            .filter(|&file| is_declaration_file(&self.files[file].name))
    }

    fn include(&mut self, pragma: Span) {
        match self.included_file(pragma) {
            Some(file) => self.load(file),
            None => {
                let path = lexer::included_path(self.text(pragma)).unwrap_or_default().into();
                self.report(TplMessage::MissingFile { path }, pragma);
            }
        }
    }

    fn load(&mut self, file: usize) {
        if self.loaded_files.insert(file) {
            self.commands[file].iter().for_each(|command| self.declaration(command));
        }
    }

    fn mark_entry(&mut self, pragma: Span) {
        let first = *self.entry_pragma.get_or_insert(pragma);
        if first != pragma {
            let second = Diagnostic::new(TplMessage::SecondEntry, pragma);
            self.diagnostics.push(second.with_related(first, ["ilki burada", "the first is here"]));
        }
    }

    /// Takes the top-level commands of each source file, and puts those of the entry file last.
    fn finish(mut self, mut blocks: Vec<(u32, Block)>) -> (Option<Program>, Vec<Diagnostic>) {
        let Some(&(file, _)) = blocks.first() else { return (None, self.diagnostics) };
        let Some(span) = self.entry_pragma else {
            let top = Span { file, start: 0, end: 0 };
            self.diagnostics.push(Diagnostic::new(TplMessage::NoEntry, top).with_edit(top, "#b1\n"));
            return (None, self.diagnostics);
        };
        self.report_undefined();
        blocks.sort_by_key(|&(file, _)| file == span.file);
        let body = mem::take(&mut self.prologue).into_iter().chain(blocks.into_iter().flat_map(|(_, block)| block));
        let entry = self.functions.push(self.frame.into_function("#b1", span, TypeId::VOID, body.collect()));
        (Some(Program { types: self.types, globals: self.globals, functions: self.functions, entry }), self.diagnostics)
    }
}

impl Reporter for Checker<'_> {
    fn emit(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }
}
