//! The syntax tree of VoLCAN. A name is the span at which it is written.

use tpd_base::source::Span;

pub struct Program {
    pub predicates: Vec<Predicate>,
    pub body: Block,
}

pub struct Predicate {
    pub name: Span,
    /// Anything but a name is a mistake.
    pub parameters: Vec<Expression>,
    pub body: Block,
    /// The closing brace.
    pub end: Span,
}

pub type Block = Vec<Statement>;

pub struct Statement {
    pub kind: StatementKind,
    /// Without the bodies.
    pub span: Span,
    /// How many levels of statements it holds.
    pub depth: usize,
}

pub enum StatementKind {
    Assign(Place, Expression),
    Scan(Place),
    Print(Expression),
    Return(Expression),
    /// A call or a list whose value is dropped.
    Evaluate(Expression),
    If {
        condition: Expression,
        then: Block,
        otherwise: Block,
    },
    Loop {
        condition: Expression,
        body: Block,
        end: u32,
    },
}

/// A variable, a constant or an element of a list.
#[derive(Clone, Copy)]
pub struct Place {
    pub name: Span,
    pub index: Option<i64>,
    pub span: Span,
}

pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

pub enum ExpressionKind {
    Truth(bool),
    Place(Place),
    Not(Box<Expression>),
    Connect(Connective, Box<Expression>, Box<Expression>),
    Call(Span, Vec<Expression>),
    List(Vec<Expression>),
    /// `dizü[n]`.
    FalseList(i64),
}

#[derive(Clone, Copy)]
pub enum Connective {
    And,
    Or,
    Implies,
    Equivalent,
}

impl Expression {
    /// The name, if the expression is nothing more.
    pub fn as_name(&self) -> Option<Span> {
        match self.kind {
            ExpressionKind::Place(Place { name, index: None, .. }) => Some(name),
            _ => None,
        }
    }
}

/// Whether every way through the block meets a `dondür`.
pub fn always_returns(block: &[Statement]) -> bool {
    block.iter().any(|statement| match &statement.kind {
        StatementKind::Return(_) => true,
        StatementKind::If { then, otherwise, .. } => always_returns(then) && always_returns(otherwise),
        _ => false,
    })
}
