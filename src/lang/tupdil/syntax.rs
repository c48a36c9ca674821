//! The lines of a program, whose operands are first [`Written`] and, once checked, an [`Operand`].

use std::iter::once;

use tpd_base::builtin::tupdil::{Operator, Type, Value};
use tpd_base::source::Span;

pub struct Line {
    pub command: Command<Operand>,
    pub span: Span,
}

/// A span is that of a variable's name.
pub enum Command<T> {
    Start,
    End,
    Declare(Span, Type),
    Assign(Span, Chain<T>),
    Print(Chain<T>),
    Jump(Chain<T>),
}

/// An expression. Its operators apply from left to right.
pub struct Chain<T> {
    pub first: (T, Span),
    pub rest: Vec<(Operator, (T, Span))>,
}

pub enum Written {
    Name,
    Number,
    Text(String),
}

pub enum Operand {
    Variable,
    Constant(Value),
}

impl<T> Chain<T> {
    pub fn operands(&self) -> impl Iterator<Item = &(T, Span)> {
        once(&self.first).chain(self.rest.iter().map(|(_, operand)| operand))
    }

    pub fn span(&self) -> Span {
        self.rest.last().map_or(self.first.1, |(_, (_, last))| self.first.1.to(*last))
    }
}

impl Chain<Operand> {
    /// The value of the longest beginning that is constant and does not fail, and the number of operators in it.
    pub fn folded(&self) -> Option<(Value, usize)> {
        let Operand::Constant(first) = &self.first.0 else { return None };
        let (mut value, mut count) = (first.clone(), 0);
        while let Some((operator, (Operand::Constant(right), _))) = self.rest.get(count)
            && let Ok(result) = operator.apply(&value, right)
        {
            (value, count) = (result, count + 1);
        }
        Some((value, count))
    }

    /// The value of the whole, if it is constant and does not fail.
    pub fn constant(&self) -> Option<Value> {
        self.folded().filter(|&(_, count)| count == self.rest.len()).map(|(value, _)| value)
    }
}
