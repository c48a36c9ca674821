//! The statements of the checked tree.

use tpd_base::source::Span;

use super::{Expression, LocalId, Place, Variable};

pub type Block = Vec<Statement>;

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    /// Gives each variable its initial state: empty for lists and texts, unset for the rest, part by part. Arrays have
    /// one integer in `lengths` for each dimension, each checked as soon as it is evaluated: a negative one fails at
    /// its own span, and exhausted memory at the statement's. An open dimension is given 0.
    Declare {
        variables: Vec<Variable>,
        lengths: Vec<Expression>,
    },
    /// Gives a variable its first value, and with it its lengths. The value has exactly the variable's type.
    Initialise {
        variable: Variable,
        value: Expression,
    },
    /// Drops the value, if there is one.
    Evaluate(Expression),
    /// Runs the block of the first arm whose condition is true, or else `otherwise`.
    If {
        arms: Vec<(Expression, Block)>,
        otherwise: Block,
    },
    While {
        condition: Expression,
        body: Block,
    },
    /// `Continue` goes to the condition.
    Repeat {
        body: Block,
        until: Expression,
    },
    /// The bounds are integers, evaluated once and both included. Nothing else assigns to `counter`.
    For {
        counter: LocalId,
        from: Expression,
        to: Expression,
        body: Block,
    },
    Break,
    Continue,
    /// Runs the blocks, of which there is at least one, in order from the first. A local that several of them use is
    /// declared before this statement.
    Numbered(Vec<Block>),
    /// Goes on at the start of a block of the innermost `Numbered`. The integer is the position of one, counted from 0.
    Jump(Expression),
    /// The value has exactly the function's result type.
    Return(Option<Expression>),
    /// Evaluates the file, then evaluates and writes one value after another. Without a file it writes to the screen.
    /// A failure is reported at the value, and nothing of that value is written.
    Write {
        file: Option<Expression>,
        values: Vec<Expression>,
    },
    /// Evaluates the file; then, for each place, evaluates its indexes, reads a number, a character or a line, and
    /// stores it as an assignment does. Without a file it reads the keyboard. A failure is reported at the place.
    Read {
        file: Option<Expression>,
        places: Vec<Place>,
    },
    /// Writes the value and a line end to the screen, or nothing if the expression gives no value.
    Show(Expression),
}
