//! `"x.tpd" dosyasını kullan.` Each file is checked once, before those that use it, and so sets its constants first.

use std::mem;

use rustc_hash::FxHashMap;
use tpd_base::source::Span;

use super::Checker;
use super::command::ValueUse;
use super::name::DEFINED_HERE;
use super::scope::{Binding, BindingId, Meaning};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::common::spelling;
use crate::lang::tpd::files::is_tpd_file;
use crate::lang::tpd::syntax::{ItemKind, Literal, Node};
use crate::tree::Block;

#[derive(Default)]
pub struct UsedFiles {
    /// The top-level bindings of each file that has been checked.
    definitions: FxHashMap<u32, Vec<BindingId>>,
    /// The files that are waiting for those that they use, outermost first.
    waiting: Vec<u32>,
    /// Whether the present file uses one that could not be read or understood. Any unknown name may be from there.
    pub is_one_missing: bool,
}

impl Checker<'_> {
    /// Opens the scope of the present file, which has this number, inside one with what its used files define. What sets
    /// their constants is added to `body`.
    pub fn enter_top_level(&mut self, file: u32, body: &mut Block) {
        let (parsed, text) = (self.parsed, self.files.text(file));
        self.records.learn(parsed.field_names.iter().map(|name| &text[name.range()]));
        self.used_files.waiting.push(file);
        let uses = parsed.items.iter().filter_map(|item| match &item.kind {
            ItemKind::Use(path) => Some(self.use_file(path, body)),
            _ => None,
        });
        let used: Vec<_> = uses.collect();
        self.used_files.waiting.pop();
        let is_whole = |file: u32| self.files.used[file as usize - 1].suppressed_spans.is_empty();
        self.used_files.is_one_missing = !used.iter().all(|file| file.is_some_and(is_whole));

        self.scopes.enter();
        self.share_definitions(used.into_iter().flatten().collect(), file);
        self.scopes.enter();
        (self.frame.global_depth, self.frame.has_called) = (Some(self.scopes.depth()), false);
    }

    /// Gives the number of the file.
    fn use_file(&mut self, Node { kind, span }: &Node<Literal>, body: &mut Block) -> Option<u32> {
        let path = match kind {
            Literal::Text(path) if is_tpd_file(path) => self.quote(*span),
            Literal::Broken => return None,
            _ => return self.refuse(NameMessage::NotATpdFile { path: self.quote(*span) }, *span),
        };
        let Some(&file) = self.parsed.used_files.get(&span.start) else {
            return self.refuse(NameMessage::MissingFile { path }, *span);
        };
        if let Some(start) = self.used_files.waiting.iter().position(|&waiting| waiting == file) {
            let circle = self.used_files.waiting[start..].iter().chain([&file]).map(|&file| self.file_name(file));
            return self.refuse(NameMessage::CircularUse { circle: circle.collect::<Vec<_>>().join(" → ") }, *span);
        }
        if !self.used_files.definitions.contains_key(&file) {
            self.check_used_file(file, body);
        }
        Some(file)
    }

    fn check_used_file(&mut self, file: u32, body: &mut Block) {
        let user = mem::replace(&mut self.parsed, &self.files.used[file as usize - 1]);
        let suspended = self.scopes.suspend();
        self.enter_top_level(file, body);
        if let (Some((span, value)), _) = self.top_level(body) {
            self.expression_statement(value, ValueUse::Shown, span);
        }
        let definitions = self.scopes.leave();
        self.note_visible_in(file, &definitions);
        self.used_files.definitions.insert(file, definitions);
        self.scopes.leave();
        self.scopes.resume(suspended);
        (self.parsed, self.has_misplaced_begin) = (user, false);
    }

    fn share_definitions(&mut self, mut files: Vec<u32>, user: u32) {
        files.sort_unstable();
        files.dedup();
        let mut by_name = FxHashMap::default();
        for id in files.iter().flat_map(|file| self.used_files.definitions[file].clone()).collect::<Vec<_>>() {
            let Binding { spelling, span, .. } = self.scopes.bindings[id];
            let first = *by_name.entry(spelling::fold(spelling)).or_insert(id);
            if self.scopes.bindings[first].span.file == span.file {
                self.scopes.share(id);
                self.note_visible_in(user, &[id]);
            } else {
                let ambiguous = self.scopes.bind(spelling, span, 0, Meaning::Ambiguous([first, id]));
                self.note_visible_in(Span::LIBRARY_FILE, &[ambiguous]);
            }
        }
    }

    pub fn refuse_ambiguous<T>(&mut self, name: Span, rivals: [BindingId; 2]) -> Option<T> {
        if self.unknown_names.insert((self.frame.id, spelling::fold(self.spelling(name)))) {
            let places = rivals.map(|id| self.scopes.bindings[id].span);
            let [one, other] = places.map(|place| self.file_name(place.file));
            let mistake =
                Diagnostic::new(NameMessage::Ambiguous { name: self.spelling(name).into(), one, other }, name);
            self.emit(places.into_iter().fold(mistake, |mistake, place| mistake.with_related(place, DEFINED_HERE)));
        }
        None
    }

    /// The error for a name that stands at the top level of a file that only other files use.
    pub fn defined_in_another_file(&self, name: Span, binding: &Binding) -> Option<Diagnostic> {
        let definitions = self.used_files.definitions.get(&binding.span.file)?;
        definitions.iter().find(|&&id| self.scopes.bindings[id].span == binding.span)?;
        let message =
            NameMessage::NotUsedHere { name: self.spelling(name).into(), file: self.file_name(binding.span.file) };
        Some(Diagnostic::new(message, name).with_related(binding.span, DEFINED_HERE))
    }

    fn file_name(&self, file: u32) -> String {
        self.files.sources[file as usize].name.rsplit('/').next().unwrap_or_default().to_owned()
    }
}
