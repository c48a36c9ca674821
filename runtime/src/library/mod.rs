//! What a language needs while it runs beyond the operations of the checked tree: one library for each.
//!
//! A library is a set of numbered procedures over plain values, written once for every back end. Compiled code reaches
//! each library through a symbol of its own, so an executable holds only the one that it uses.

pub mod irce;
pub mod tpl;
pub mod tupdil;
pub mod volcan;

use crate::message::{Language, Message};
use crate::native::symbol::Symbol;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Library {
    Irce,
    Tpl,
    Tupdil,
    Volcan,
}

/// A procedure gives the same answer whenever it is asked the same in one run, and writes nothing itself.
pub type Call = fn(procedure: usize, arguments: &[Plain]) -> Result<Plain, Refusal>;

impl Library {
    pub fn call(self) -> Call {
        match self {
            Self::Irce => irce::call,
            Self::Tpl => tpl::call,
            Self::Tupdil => tupdil::call,
            Self::Volcan => volcan::call,
        }
    }

    pub fn symbol(self) -> Symbol {
        match self {
            Self::Irce => Symbol::IrceLibrary,
            Self::Tpl => Symbol::TplLibrary,
            Self::Tupdil => Symbol::TupdilLibrary,
            Self::Volcan => Symbol::VolcanLibrary,
        }
    }
}

/// The accessors trust the front end about types.
#[derive(Clone, Debug, PartialEq)]
pub enum Plain {
    Integer(i64),
    Real(f64),
    Character(char),
    Boolean(bool),
    Text(String),
}

impl Plain {
    pub fn integer(&self) -> i64 {
        if let Self::Integer(integer) = *self { integer } else { unreachable!("{self:?} is no integer") }
    }

    pub fn real(&self) -> f64 {
        if let Self::Real(real) = *self { real } else { unreachable!("{self:?} is no real") }
    }

    pub fn text(&self) -> &str {
        if let Self::Text(text) = self { text } else { unreachable!("{self:?} is no text") }
    }
}

/// A run-time error from a library's own catalogue.
#[derive(Debug)]
pub struct Refusal {
    code: &'static str,
    /// Turkish first.
    words: Box<[(String, Option<String>); 2]>,
    /// Goes to the screen before the program ends.
    pub output: String,
}

impl Refusal {
    pub fn new(message: impl Message) -> Self {
        let words = Box::new([Language::Turkish, Language::English].map(|language| message.words(language)));
        Self { code: message.code(), words, output: String::new() }
    }
}

impl Message for Refusal {
    fn code(&self) -> &'static str {
        self.code
    }

    fn words(&self, language: Language) -> (String, Option<String>) {
        language.pick(&self.words[0], &self.words[1]).clone()
    }
}
