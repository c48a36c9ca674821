//! The syntax tree of IRCE. A name or a number is the span of its spelling.

use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::source::Span;

use super::types::Type;

pub type Block = Vec<Statement>;

pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

pub enum StatementKind {
    /// A graph has a group for each point, and anything else has one.
    Declare {
        variable: Variable,
        groups: Vec<Group>,
    },
    Assign {
        name: Span,
        value: Group,
    },
    If {
        condition: Expression,
        then: Block,
        otherwise: Block,
    },
    While {
        condition: Expression,
        body: Block,
    },
    For {
        first: Box<Statement>,
        condition: Expression,
        step: Box<Statement>,
        body: Block,
    },
    Function(Function),
    Return(Option<Expression>),
    Evaluate(Expression),
}

pub struct Function {
    pub name: Span,
    pub parameters: Vec<Variable>,
    pub body: Block,
    pub end: Span,
}

pub struct Variable {
    pub ty: Type,
    pub name: Span,
}

/// Values side by side. A coordinate may take three of the items.
pub struct Group {
    pub items: Vec<Expression>,
    pub span: Span,
}

pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
}

pub enum ExpressionKind {
    Number(Span),
    Text(String),
    Truth(bool),
    Name(Span),
    Call { name: Span, arguments: Group },
    Negate(Box<Expression>),
    Not(Box<Expression>),
    Binary(Box<Expression>, Operator, Box<Expression>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Arithmetic(Arithmetic),
    Compare(Comparison),
    And,
    Or,
}

pub fn binary(left: Expression, operator: Operator, right: Expression) -> Expression {
    Expression { span: left.span.to(right.span), kind: ExpressionKind::Binary(left.into(), operator, right.into()) }
}

/// Visits each statement and those inside it, but does not enter functions.
pub fn visit<'a>(block: &'a [Statement], visitor: &mut impl FnMut(&'a StatementKind)) {
    for Statement { kind, .. } in block {
        visitor(kind);
        match kind {
            StatementKind::If { then, otherwise, .. } => {
                [then, otherwise].into_iter().for_each(|block| visit(block, visitor))
            }
            StatementKind::While { body, .. } => visit(body, visitor),
            StatementKind::For { first, step, body, .. } => {
                visitor(&first.kind);
                visit(body, visitor);
                visitor(&step.kind);
            }
            _ => {}
        }
    }
}
