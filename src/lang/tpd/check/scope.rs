//! The names that a program binds, and which of them a word means at each place.

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;
use tpd_base::builtin::{Builtin, Namespace};
use tpd_base::number::Number;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use crate::lang::common::spelling;
use crate::tree::{ExpressionKind, FunctionId, Variable};

/// The library, and inside it the predefined names.
const BUILT_IN_SCOPES: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BindingId(u32);
entity_impl!(BindingId, "binding");

pub struct Binding<'a> {
    pub spelling: &'a str,
    /// Where it is defined. A predefined name has an empty span.
    pub span: Span,
    /// The offset from which it can be used, up to the end of its scope.
    pub visible_from: u32,
    pub meaning: Meaning,
    /// The value of a constant that can serve as a size.
    pub known: Option<Number>,
}

impl Binding<'_> {
    pub fn is_in_library(&self) -> bool {
        matches!(self.meaning, Meaning::Library(_))
    }

    /// What a used file defines is visible in the whole of its user.
    fn is_visible_at(&self, place: Span) -> bool {
        self.span.file != place.file || self.visible_from <= place.start
    }
}

#[derive(Clone)]
pub enum Meaning {
    /// Its block has been entered, but its definition has not been checked yet.
    Pending,
    /// Its definition has a mistake.
    Broken,
    Predefined(Builtin),
    /// The rows and the templates with this name.
    Library(&'static str),
    /// Two used files define the name.
    Ambiguous([BindingId; 2]),
    Type(TypeId),
    Function {
        id: FunctionId,
        ty: TypeId,
    },
    Variable {
        variable: Variable,
        ty: TypeId,
        owner: FunctionId,
        access: Access,
    },
}

#[derive(Clone)]
pub enum Access {
    Free,
    Counter,
    /// A constant, with the literal that replaces its uses if there is one.
    Constant(Option<Box<ExpressionKind>>),
}

pub struct Scopes<'a> {
    /// Every binding so far, those of closed scopes too.
    pub bindings: PrimaryMap<BindingId, Binding<'a>>,
    /// The bindings of the open scopes by their [dotted](spelling::dotted) spelling, outermost first.
    by_spelling: FxHashMap<String, Vec<BindingId>>,
    /// The bindings of each open scope, in the order they were made.
    open: Vec<Vec<BindingId>>,
}

impl<'a> Scopes<'a> {
    pub fn new() -> Self {
        let mut scopes = Self { bindings: PrimaryMap::new(), by_spelling: FxHashMap::default(), open: Vec::new() };
        scopes.enter();
        for (_, name) in Builtin::in_library() {
            scopes.bind_library(name.spelling);
        }
        scopes.enter();
        for (builtin, name) in Builtin::named_in(Namespace::Tpd) {
            scopes.bind(name.spelling, Span::default(), 0, Meaning::Predefined(builtin));
        }
        scopes
    }

    pub fn bind_library(&mut self, name: &'static str) {
        if self.alike(name).all(|id| self.bindings[id].spelling != name) {
            self.bind(name, Span::default(), 0, Meaning::Library(name));
        }
    }

    /// Closes all scopes but those of the language's own names, until [`resume`](Self::resume) opens them again.
    pub fn suspend(&mut self) -> Vec<Vec<BindingId>> {
        (BUILT_IN_SCOPES..self.depth()).map(|_| self.leave()).collect()
    }

    pub fn resume(&mut self, suspended: Vec<Vec<BindingId>>) {
        for scope in suspended.into_iter().rev() {
            self.enter();
            scope.into_iter().for_each(|id| self.share(id));
        }
    }

    /// Puts an existing binding in the innermost scope.
    pub fn share(&mut self, id: BindingId) {
        self.by_spelling.entry(spelling::dotted(self.bindings[id].spelling)).or_default().push(id);
        self.open.last_mut().expect("the scopes of the language's own names stay open").push(id);
    }

    pub fn enter(&mut self) {
        self.open.push(Vec::new());
    }

    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// Gives the bindings of the scope that it closes.
    pub fn leave(&mut self) -> Vec<BindingId> {
        let closed = self.open.pop().unwrap_or_default();
        for &id in &closed {
            self.by_spelling.get_mut(&spelling::dotted(self.bindings[id].spelling)).and_then(Vec::pop);
        }
        closed
    }

    pub fn bind(&mut self, spelling: &'a str, span: Span, visible_from: u32, meaning: Meaning) -> BindingId {
        let id = self.bindings.push(Binding { spelling, span, visible_from, meaning, known: None });
        self.share(id);
        id
    }

    /// Gives a pending binding its meaning. One that is broken already stays so.
    pub fn define(&mut self, id: BindingId, meaning: Option<Meaning>) {
        if matches!(self.bindings[id].meaning, Meaning::Pending) {
            self.bindings[id].meaning = meaning.unwrap_or(Meaning::Broken);
        }
    }

    /// What `word` means at the start of `place`. The program's own names are tried first, in every reading of a capital
    /// `I`, so that the library changes the meaning of none.
    pub fn visible(&self, word: &str, place: Span) -> Option<BindingId> {
        let own = self.choose(word, |binding| !binding.is_in_library() && binding.is_visible_at(place));
        own.or_else(|| self.choose(word, Binding::is_in_library))
    }

    /// What `word` will mean once every definition in the open scopes has been passed. It finds a use before a
    /// definition.
    pub fn eventual(&self, word: &str) -> Option<BindingId> {
        self.choose(word, |binding| !binding.is_in_library())
    }

    /// The binding of the innermost scope that has the same name as `word`.
    pub fn rival(&self, word: &str) -> Option<BindingId> {
        let first = *self.open.last()?.first()?;
        let mut innermost = self.alike(word).take_while(|id| id.as_u32() >= first.as_u32());
        innermost.find(|&id| spelling::same(word, self.bindings[id].spelling))
    }

    pub fn all_visible(&self, place: Span) -> impl Iterator<Item = &Binding<'a>> {
        self.open.iter().flatten().map(|&id| &self.bindings[id]).filter(move |binding| binding.is_visible_at(place))
    }

    fn choose(&self, word: &str, counts: impl Fn(&Binding<'a>) -> bool + Copy) -> Option<BindingId> {
        let candidates = self.alike(word).filter(move |&id| counts(&self.bindings[id]));
        spelling::choose(word, candidates.map(|id| (self.bindings[id].spelling, id)))
    }

    /// The bindings whose spelling differs from `word` at most in case and in the dots of `i`, innermost first.
    fn alike(&self, word: &str) -> impl Iterator<Item = BindingId> + Clone {
        self.by_spelling.get(&spelling::dotted(word)).into_iter().flatten().rev().copied()
    }
}
