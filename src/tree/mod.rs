//! The checked tree: a program with its names resolved, every coercion and box explicit, and no syntax left.
//!
//! Front ends build it, and both the interpreter and the compiler take their meaning from the comments here. Operands
//! are evaluated in the order they are listed. A run-time message points at the span of the node that fails.

// A program's integers have 64 bits on every machine, so a cast must not drop any in silence.
#![deny(clippy::cast_possible_truncation)]

mod expression;
mod statement;
mod visit;

pub use expression::{DynamicOperation, Expression, ExpressionKind, Place, QuotientUse, Step, Variable};
pub use statement::{Block, Statement, StatementKind};
pub use visit::{visit_expressions, visit_places, visit_statements};

use cranelift_entity::{PrimaryMap, entity_impl};
use tpd_base::source::Span;
use tpd_base::types::{TypeId, Types};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(u32);
entity_impl!(FunctionId, "function");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LocalId(u32);
entity_impl!(LocalId, "local");

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct GlobalId(u32);
entity_impl!(GlobalId, "global");

#[derive(Clone, Debug)]
pub struct Program {
    pub types: Types,
    /// Each is unset, whatever its type, until a `Declare` or an `Initialise` of it runs.
    pub globals: PrimaryMap<GlobalId, Declaration>,
    /// Nested and anonymous functions too: no function sees another's locals.
    pub functions: PrimaryMap<FunctionId, Function>,
    /// Takes nothing and gives nothing. It sets the globals and runs the program.
    pub entry: FunctionId,
}

#[derive(Clone, Debug)]
pub struct Function {
    /// What a list of calls shows.
    pub name: String,
    /// The name, or the opening words of a function that has none.
    pub span: Span,
    /// The first `parameter_count` locals are the parameters.
    pub parameter_count: usize,
    pub locals: PrimaryMap<LocalId, Declaration>,
    pub result: TypeId,
    pub body: Block,
    /// Where reaching the end of the body is reported, if the function owes a value.
    pub end: Span,
}

/// A variable, a constant or a parameter.
#[derive(Clone, Debug)]
pub struct Declaration {
    /// `None` for a temporary that the front end made up.
    pub name: Option<String>,
    pub ty: TypeId,
    pub span: Span,
    /// The offset at which its scope ends. Needed only where that is before the end of its block in this tree.
    pub scope_end: Option<u32>,
    /// For an open array, its first open dimension. From there on, an assignment may change any length that the type does
    /// not fix.
    pub open_from: Option<usize>,
}

impl Declaration {
    pub fn new(name: Option<String>, ty: TypeId, span: Span) -> Self {
        Self { name, ty, span, scope_end: None, open_from: None }
    }
}

/// For a language that keeps each variable's type and value in a text: how to read that text for a person. It gives
/// `None` for a variable that does not exist yet.
pub type Notation = fn(&str) -> Option<Described>;

pub struct Described {
    pub ty: &'static str,
    /// `None` if the variable is unset.
    pub value: Option<String>,
}

impl Function {
    pub fn parameters(&self) -> impl Iterator<Item = (LocalId, &Declaration)> {
        self.locals.iter().take(self.parameter_count)
    }
}

impl Program {
    /// The declaration of a variable that `function` names.
    pub fn declaration<'a>(&'a self, function: &'a Function, variable: Variable) -> &'a Declaration {
        match variable {
            Variable::Local(local) => &function.locals[local],
            Variable::Global(global) => &self.globals[global],
        }
    }

    /// The first open dimension of the array at a place that `function` names, if it has one.
    pub fn open_from(&self, function: &Function, place: &Place) -> Option<usize> {
        match place.steps.last() {
            None => self.declaration(function, place.variable).open_from,
            Some(Step::Field(_)) => self.types.dimensions(place.ty).1.iter().position(Option::is_none),
            Some(Step::Index { .. }) => None,
        }
    }
}
