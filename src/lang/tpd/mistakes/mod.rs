//! Recognises the mistakes that beginners often make, so that a message can name the cause and offer a fix. Most come
//! from another programming language or from mathematics lessons. Each file is about one kind.
//!
//! The stage that can first tell a mistake calls its file: the lexer calls [`operators`] and [`comments`], the parser
//! calls [`punctuation`], and the checker calls the rest. They describe what they know through a [`Cursor`] or a
//! [`Context`], so nothing here depends on them.

pub mod assignment_sign;
pub mod comments;
pub mod decimal_comma;
pub mod english_names;
pub mod index_range;
pub mod operators;
pub mod precedence;
pub mod punctuation;
pub mod slash_escape;
pub mod uncalled_function;
pub mod unused_result;

use tpd_base::source::Span;
use tpd_base::types::{Type, TypeId, Types};

use super::findings::Findings;
use super::syntax::{Expression, ExpressionKind};
use super::token::Lexeme;
use crate::lang::common::reporting::SourceText;
use crate::lang::common::spans::{source_offset, span_at};
use crate::lang::common::spelling;

/// Where the lexer is in the text.
pub struct Cursor<'a> {
    pub text: &'a str,
    /// The offset at which the next token starts.
    pub start: usize,
    pub previous: Option<&'a Lexeme>,
    pub findings: &'a mut Findings,
}

impl<'a> Cursor<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.start..]
    }

    /// The span of the next `length` bytes.
    fn next(&self, length: usize) -> Span {
        span_at(self.start, length)
    }
}

/// What the checker knows about the program. Asking reports nothing and changes nothing.
pub trait Context: SourceText {
    fn types(&self) -> &Types;

    /// The type of the variable or function that is named at `name`, if there is one.
    fn type_of_name(&self, name: Span) -> Option<TypeId>;

    /// The type of a variable, a function or a part of one, such as `ad @ (d[1])`, from their declarations alone.
    fn declared_type(&self, expression: &Expression) -> Option<TypeId> {
        match &*expression.kind {
            ExpressionKind::Name => self.type_of_name(expression.span),
            ExpressionKind::Parenthesised(inner) => self.declared_type(inner),
            ExpressionKind::Index { base: inner, .. } | ExpressionKind::Call { callee: inner, .. } => {
                type_after(self.types(), self.declared_type(inner)?, expression)
            }
            ExpressionKind::Field { name, record } => {
                let Type::Record(fields) = &self.types()[self.declared_type(record)?] else { return None };
                spelling::choose(self.text_at(*name), fields.iter().map(|field| (field.name.as_str(), field.ty)))
            }
            _ => None,
        }
    }
}

/// A type error that may be only the symptom of another mistake. In `1 < x < 5`, for example, the checker finds a
/// truth value compared with a number, but the writer needs to hear that comparisons cannot be chained.
#[derive(Clone, Copy, PartialEq)]
pub enum Symptom {
    /// The operator of the expression at this span does not take the types of its operands.
    WrongOperands(Span),
    /// A field is selected from the expression at this span, which is not a record.
    NotARecord(Span),
}

/// The type that an indexing or a call gives, if what it is applied to has type `ty`.
fn type_after(types: &Types, ty: TypeId, step: &Expression) -> Option<TypeId> {
    match (&*step.kind, &types[ty]) {
        (ExpressionKind::Index { .. }, Type::Array { element, .. }) => Some(*element),
        (ExpressionKind::Call { .. }, Type::Function { result, .. }) => Some(*result),
        _ => None,
    }
}

/// The span of `sign`, if it is all that stands between two operands. The syntax tree keeps no spans of operators.
fn sign_between(source: &impl SourceText, left: Span, sign: &str, right: Span) -> Option<Span> {
    // Error recovery can leave operands out of order.
    let gap = (left.end <= right.start).then(|| source.text_at(Span { start: left.end, end: right.start, ..left }))?;
    let position = gap.find(sign).filter(|_| gap.trim() == sign)?;
    let start = left.end + source_offset(position);
    Some(Span { start, end: start + source_offset(sign.len()), ..left })
}
