//! The expressions of the checked tree.

use tpd_base::builtin::Builtin;
use tpd_base::operator::{Arithmetic, Comparison, Rounding};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::{FunctionId, GlobalId, LocalId};

/// A natural number may stand wherever an integer is asked for. Every other operand has exactly the type that its
/// place asks for, unless a comment says otherwise.
#[derive(Clone, Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExpressionKind {
    /// Of the integer type or, if it is not negative, of the natural type.
    Integer(i64),
    Real(f64),
    Character(char),
    Boolean(bool),
    Text(String),
    Function(FunctionId),
    /// The elements are dynamic.
    List(Vec<Expression>),
    /// One integer for each dimension, checked as in a declaration; then the number of elements is checked; then come
    /// the elements, of the innermost type, in row-major order.
    Array {
        lengths: Vec<Expression>,
        elements: Vec<Expression>,
    },
    /// One entry for each field. `None` leaves the field in its initial state.
    Record(Vec<Option<Expression>>),

    /// Fails if the variable is unset, as do the next two if the element or the field is.
    Variable(Variable),
    /// An element or row of an array, or a character of a text, counted from 1.
    Index {
        base: Box<Expression>,
        index: Box<Expression>,
    },
    Field {
        record: Box<Expression>,
        position: usize,
    },
    /// Evaluates the place's indexes and the value, the value first if `value_first`. Then it checks the indexes,
    /// checks at this node's span that an array keeps its lengths, and stores. The result is the value, and has
    /// its type. In an [open](super::Program::open_from) array only the lengths before the first open one are kept; those
    /// that its type fixes are checked before the indexes.
    Assign {
        place: Box<Place>,
        value: Box<Expression>,
        value_first: bool,
    },

    /// On two integers or two reals, as this node's type says. `Divide` is for reals only.
    Arithmetic {
        operator: Arithmetic,
        left: Box<Expression>,
        right: Box<Expression>,
    },
    /// The exact quotient of two integers, made whole.
    Quotient {
        left: Box<Expression>,
        right: Box<Expression>,
        usage: QuotientUse,
    },
    Negate(Box<Expression>),
    /// On any two numbers; on two characters or two texts; or, for equality alone, on two values with one tag that is
    /// not a function's. It also takes two dynamic values, and then checks that they fit in one of those ways.
    Compare {
        comparison: Comparison,
        left: Box<Expression>,
        right: Box<Expression>,
    },
    Not(Box<Expression>),
    /// Evaluates only the branch it needs. `ve` and `veya` are written with it.
    Conditional {
        condition: Box<Expression>,
        then: Box<Expression>,
        otherwise: Box<Expression>,
    },
    /// Two lists; or, if this node is a text, a text and any static type that has a text, in either order.
    Join {
        left: Box<Expression>,
        right: Box<Expression>,
    },
    /// A dynamic value before a list, or a character before a text.
    Prepend {
        first: Box<Expression>,
        rest: Box<Expression>,
    },

    /// From one type of number to this node's. Warns, once for each span, if something is lost.
    Coerce(Box<Expression>),
    /// From one array type to another with the same tag. Checks, outermost first, the lengths this node's type fixes.
    /// As with every comparison of lengths, those inside a dimension of length 0 do not count.
    CheckLengths(Box<Expression>),
    Box(Box<Expression>),
    /// From a dynamic value to this node's type, coercing a number and checking an array's lengths.
    Unbox(Box<Expression>),

    Call {
        function: FunctionId,
        arguments: Vec<Expression>,
    },
    CallValue {
        callee: Box<Expression>,
        arguments: Vec<Expression>,
    },
    /// The callee and the arguments are dynamic. Once all are evaluated it checks the callee, then unboxes each
    /// argument to its parameter's type at the argument's span. The result is dynamic; it has the void tag if the
    /// function gives no value, which is an error if `needs_value`.
    CallDynamic {
        callee: Box<Expression>,
        arguments: Vec<Expression>,
        needs_value: bool,
    },
    /// The arguments and the result are of the forms that its row gives.
    Builtin {
        builtin: Builtin,
        arguments: Vec<Expression>,
    },
    Dynamic {
        operation: DynamicOperation,
        operands: Vec<Expression>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum QuotientUse {
    /// Rounded down on request, without a warning.
    Floor,
    /// Coerced to the node's type, integer or natural, with the warning of a coercion.
    Coerced,
}

/// An operation whose meaning depends on the tags of its operands. Operands and result are dynamic, unless noted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DynamicOperation {
    /// `Add` also joins texts and lists.
    Arithmetic(Arithmetic),
    Negate,
    /// Checks that its operand is a number.
    Plus,
    /// Gives an integer.
    Round(Rounding),
    Prepend,
    /// The second operand is an integer.
    Index,
    Field(String),
    /// Gives an integer.
    Length,
    First,
    Rest,
    /// Gives a boolean: whether the operand has this tag.
    HasTag(TypeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Variable {
    Local(LocalId),
    Global(GlobalId),
}

/// A variable, or a part of one, that can be stored to.
#[derive(Clone, Debug)]
pub struct Place {
    pub variable: Variable,
    /// From the variable inward.
    pub steps: Vec<Step>,
    pub ty: TypeId,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Step {
    /// Into an array or a text. An index out of range is reported at `span`.
    Index {
        index: Expression,
        span: Span,
    },
    Field(usize),
}

impl Expression {
    /// The expressions directly inside this one.
    pub fn children(&self) -> Vec<&Expression> {
        use ExpressionKind::*;
        match &self.kind {
            Integer(_) | Real(_) | Character(_) | Boolean(_) | Text(_) | Function(_) | Variable(_) => Vec::new(),
            List(all)
            | Call { arguments: all, .. }
            | Builtin { arguments: all, .. }
            | Dynamic { operands: all, .. } => all.iter().collect(),
            Array { lengths, elements } => lengths.iter().chain(elements).collect(),
            Record(fields) => fields.iter().flatten().collect(),
            Field { record: one, .. }
            | Negate(one)
            | Not(one)
            | Coerce(one)
            | CheckLengths(one)
            | Box(one)
            | Unbox(one) => {
                vec![one]
            }
            Index { base: left, index: right }
            | Arithmetic { left, right, .. }
            | Quotient { left, right, .. }
            | Compare { left, right, .. }
            | Join { left, right }
            | Prepend { first: left, rest: right } => vec![left, right],
            Assign { place, value, .. } => place.indexes().chain([&**value]).collect(),
            Conditional { condition, then, otherwise } => vec![condition, then, otherwise],
            CallValue { callee, arguments } | CallDynamic { callee, arguments, .. } => {
                [&**callee].into_iter().chain(arguments).collect()
            }
        }
    }
}

impl Place {
    pub fn indexes(&self) -> impl Iterator<Item = &Expression> {
        self.steps.iter().filter_map(|step| match step {
            Step::Index { index, .. } => Some(index),
            Step::Field(_) => None,
        })
    }
}
