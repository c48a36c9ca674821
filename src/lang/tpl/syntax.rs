//! The syntax tree. A name, a type and a number are only their spans.

use tpd_base::operator::Comparison;
use tpd_base::source::Span;

pub struct Command {
    pub kind: CommandKind,
    pub span: Span,
}

pub enum CommandKind {
    /// `#b1`
    Entry,
    /// `#@"…"`
    Include,
    Variable {
        is_global: bool,
        typed: Typed,
        value: Option<Expression>,
    },
    Type {
        name: Span,
        fields: Vec<Typed>,
    },
    Prototype(Heading),
    Function {
        heading: Heading,
        body: Vec<Command>,
        end: Span,
    },
    Evaluate(Expression),
    Return(Option<Expression>),
    If {
        arms: Vec<(Expression, Vec<Command>)>,
        otherwise: Vec<Command>,
    },
    Loop {
        until: Expression,
        body: Vec<Command>,
    },
}

/// A variable, a parameter or a field.
pub struct Typed {
    pub lengths: Vec<Expression>,
    pub element: Span,
    pub name: Span,
}

pub struct Heading {
    pub parameters: Vec<Typed>,
    pub name: Span,
    pub result: Option<Span>,
}

pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

pub enum ExpressionKind {
    Assign(Box<Expression>, Box<Expression>),
    /// Sums, or conditions, from left to right.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
    Not(Box<Expression>),
    Compare(Comparison, Box<Expression>, Box<Expression>),
    /// Flat, because how tightly a `/` binds depends on the type before it.
    Product(Box<Factor>, Vec<(Operator, Factor)>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    And,
    Or,
    Add,
    Subtract,
    Multiply,
    Divide,
    Slash,
}

pub struct Factor {
    /// Innermost first, each with where it begins.
    pub prefixes: Vec<(Prefix, Span)>,
    pub atom: Atom,
    /// The span of the atom alone, without its prefixes and indexes.
    pub span: Span,
    pub indexes: Vec<Factor>,
}

#[derive(Clone, Copy)]
pub enum Prefix {
    Minus,
    Convert(Span),
}

pub enum Atom {
    Number,
    Character(char),
    Text(String),
    Variable {
        is_global: bool,
        name: Span,
    },
    Call {
        arguments: Vec<Expression>,
        name: Span,
    },
    /// Values in parentheses. More than one is a mistake: the arguments of a call that lacks its name.
    Group(Vec<Expression>),
}

impl Expression {
    pub fn chain(first: Self, rest: Vec<(Operator, Self)>) -> Self {
        match rest.last() {
            Some((_, last)) => Self { span: first.span.to(last.span), kind: ExpressionKind::Chain(first.into(), rest) },
            None => first,
        }
    }

    /// The atom, if the expression is nothing more.
    pub fn atom(&self) -> Option<&Atom> {
        let ExpressionKind::Product(first, rest) = &self.kind else { return None };
        (rest.is_empty() && first.prefixes.is_empty() && first.indexes.is_empty()).then_some(&first.atom)
    }
}

impl Factor {
    pub fn behind(mut self, prefix: Prefix, start: Span) -> Self {
        self.prefixes.push((prefix, start));
        self
    }
}
