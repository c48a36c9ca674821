//! The syntax tree of TPD. A name is the span of its spelling.

use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

pub struct Node<Kind> {
    pub kind: Kind,
    pub span: Span,
}

pub struct Block {
    pub items: Vec<Item>,
    /// From brace to brace.
    pub span: Span,
}

pub type Item = Node<ItemKind>;

pub enum ItemKind {
    Variables {
        names: Vec<Span>,
        ty: Type,
    },
    Constant(Box<Constant>),
    Type {
        name: Span,
        ty: Type,
    },
    Function {
        name: Span,
        function: Box<Function>,
    },
    /// The path of another file. The grammar takes any literal.
    Use(Node<Literal>),
    /// It belongs in the block of an `eğer`, before a command.
    Label(Label),
    Command(Command),
}

pub struct Constant {
    pub name: Span,
    pub ty: Type,
    pub value: Expression,
}

pub struct Function {
    pub parameters: Vec<Typed>,
    pub result: Option<Type>,
    pub body: Block,
}

/// A parameter or a field.
pub struct Typed {
    pub ty: Type,
    pub name: Span,
}

pub type Type = Node<TypeKind>;

pub enum TypeKind {
    Basic(TypeId),
    Named,
    /// The sizes come outermost first.
    Array {
        element: Box<Type>,
        sizes: Vec<Size>,
    },
    Record(Vec<Typed>),
    Function {
        parameters: Vec<Type>,
        result: Option<Box<Type>>,
    },
}

/// A pair of brackets and what is between them.
pub type Size = Node<Option<Expression>>;

pub enum Command {
    Block(Block),
    If {
        subject: Expression,
        cases: Block,
    },
    Loop {
        header: Box<Header>,
        body: Box<Node<Command>>,
    },
    Evaluate(Expression),
    Begin(Expression),
    Assign {
        place: Expression,
        value: Expression,
    },
    Give(Expression),
    Exit,
    Break,
    Continue,
    Write {
        file: Option<Expression>,
        values: Vec<Expression>,
    },
    Read {
        file: Option<Expression>,
        places: Vec<Expression>,
    },
    /// What the parser skipped after a mistake.
    Broken,
}

/// What governs a loop.
pub enum Header {
    While(Condition),
    Until(Condition),
    For { from: Expression, to: Expression, counter: Span },
}

pub struct Condition {
    pub value: Expression,
    /// The truth value that is tested for. It is false in `bitti yanlış oldukça …`.
    pub wanted: bool,
}

pub enum Label {
    /// The subject of the `eğer` is the left operand.
    Test(Infix, Expression),
    Truth(bool),
    Otherwise,
}

pub struct Expression {
    pub kind: Box<ExpressionKind>,
    pub span: Span,
}

pub enum ExpressionKind {
    Name,
    Literal(Literal),
    Parenthesised(Expression),
    List(Vec<Expression>),
    Array { ty: Box<Type>, elements: Vec<Expression> },
    Record(Vec<(Typed, Option<Expression>)>),
    Function(Box<Function>),
    Field { name: Span, record: Expression },
    Index { base: Expression, index: Expression },
    Call { callee: Expression, arguments: Vec<Expression> },
    Postfix { operator: Postfix, operand: Expression },
    Signed { is_negated: bool, operand: Expression },
    Infix { left: Expression, operator: Infix, right: Expression },
    Conditional { condition: Expression, then: Expression, otherwise: Expression },
    Assign { place: Expression, value: Expression, value_first: bool },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    /// Digits beyond `u64` give `u64::MAX`. The checker tests the range, because that depends on the sign in front.
    Integer(u64),
    Real(f64),
    Character(char),
    Boolean(bool),
    Text(String),
    /// A faulty literal or operand that has been reported already.
    Broken,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Postfix {
    Not,
    AtEnd,
    NotAtEnd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Infix {
    Arithmetic(Arithmetic),
    Compare(Comparison),
    And,
    Or,
    Prepend,
}

impl Expression {
    pub fn new(span: Span, kind: ExpressionKind) -> Self {
        Self { kind: Box::new(kind), span }
    }

    pub fn infix(left: Self, operator: Infix, right: Self) -> Self {
        Self::new(left.span.to(right.span), ExpressionKind::Infix { left, operator, right })
    }

    pub fn assignment(place: Self, value: Self, value_first: bool) -> Self {
        let span = if value_first { value.span.to(place.span) } else { place.span.to(value.span) };
        Self::new(span, ExpressionKind::Assign { place, value, value_first })
    }

    pub fn without_parentheses(&self) -> &Self {
        match &*self.kind {
            ExpressionKind::Parenthesised(inner) => inner.without_parentheses(),
            _ => self,
        }
    }
}
