//! The names that a program binds, and which of them a word means at each place.

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;
use tpd_base::builtin::{Builtin, Namespace};
use tpd_base::number::Number;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use crate::lang::common::spelling;
use crate::tree::{ExpressionKind, FunctionId, Variable};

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

#[derive(Clone)]
pub enum Meaning {
    /// Its block has been entered, but its definition has not been checked yet.
    Pending,
    /// Its definition has a mistake.
    Broken,
    Predefined(Builtin),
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
        for (builtin, name) in Builtin::named_in(Namespace::Tpd) {
            scopes.bind(name.spelling, Span::default(), 0, Meaning::Predefined(builtin));
        }
        scopes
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
        self.by_spelling.entry(spelling::dotted(spelling)).or_default().push(id);
        self.open.last_mut().expect("the scope of the predefined names stays open").push(id);
        id
    }

    /// Gives a pending binding its meaning. One that is broken already stays so.
    pub fn define(&mut self, id: BindingId, meaning: Option<Meaning>) {
        if matches!(self.bindings[id].meaning, Meaning::Pending) {
            self.bindings[id].meaning = meaning.unwrap_or(Meaning::Broken);
        }
    }

    /// What `word` means at `offset`.
    pub fn visible(&self, word: &str, offset: u32) -> Option<BindingId> {
        self.choose(word, |id| self.bindings[id].visible_from <= offset)
    }

    /// What `word` will mean once every definition in the open scopes has been passed. It finds a use before a
    /// definition.
    pub fn eventual(&self, word: &str) -> Option<BindingId> {
        self.choose(word, |_| true)
    }

    /// The binding of the innermost scope that has the same name as `word`.
    pub fn rival(&self, word: &str) -> Option<BindingId> {
        let first = *self.open.last()?.first()?;
        let mut innermost = self.alike(word).take_while(|id| id.as_u32() >= first.as_u32());
        innermost.find(|&id| spelling::same(word, self.bindings[id].spelling))
    }

    pub fn all_visible(&self, offset: u32) -> impl Iterator<Item = &Binding<'a>> {
        self.open.iter().flatten().map(|&id| &self.bindings[id]).filter(move |binding| binding.visible_from <= offset)
    }

    fn choose(&self, word: &str, counts: impl Fn(BindingId) -> bool + Copy) -> Option<BindingId> {
        let candidates = self.alike(word).filter(move |&id| counts(id));
        spelling::choose(word, candidates.map(|id| (self.bindings[id].spelling, id)))
    }

    /// The bindings whose spelling differs from `word` at most in case and in the dots of `i`, innermost first.
    fn alike(&self, word: &str) -> impl Iterator<Item = BindingId> + Clone {
        self.by_spelling.get(&spelling::dotted(word)).into_iter().flatten().rev().copied()
    }
}
