//! The text of a value.

use std::fmt::{self, Write};

use super::Checked;
use super::view::{Shape, View, descend};
use crate::character::{from_rank, write_quoted};
use crate::fault::Fault;
use crate::number::Number;
use crate::number::numeral::{write_integer, write_real};
use crate::shorten::Shortener;
use crate::types::{Field, Types};

/// How many characters of a value a message shows.
const EXCERPT_LENGTH: usize = 40;

/// A list, an array or a record that is being written.
struct Composite<'a, Parts> {
    parts: Parts,
    fields: &'a [Field],
    written: usize,
    closer: char,
}

/// Fails past `limit` bytes: a small value whose parts are shared can have an enormous text.
#[inline]
pub fn push_within_memory(text: &mut String, piece: &str, limit: usize) -> fmt::Result {
    let is_full = text.capacity() - text.len() < piece.len();
    if is_full && (text.len() + piece.len() > limit || text.try_reserve(piece.len()).is_err()) {
        return Err(fmt::Error);
    }
    text.push_str(piece);
    Ok(())
}

/// Writes a value as `yaz` does. After a fault, `out` may hold the beginning of it. A failure of `out` is taken for
/// exhausted memory.
pub fn write_value<V: View>(value: V, types: &Types, out: &mut impl Write) -> Checked<()> {
    match value.shape() {
        Shape::Character(rank) => out.write_char(from_rank(rank)).map_err(exhausted),
        Shape::Text(mut ranks) => ranks.try_for_each(|rank| out.write_char(from_rank(rank))).map_err(exhausted),
        _ => write_literal(value, types, out),
    }
}

/// The beginning of a value's text, quoted as inside a list, for a message. `None` if it has no text.
pub fn excerpt<V: View>(value: V, types: &Types) -> Option<String> {
    let mut excerpt = Shortener::new(EXCERPT_LENGTH);
    match write_literal(value, types, &mut excerpt) {
        // The shortener's refusal to take more looks like exhausted memory to the writer.
        Ok(()) | Err(Fault::OutOfMemory) => Some(excerpt.finish()),
        Err(_) => None,
    }
}

fn write_literal<V: View>(mut value: V, types: &Types, out: &mut impl Write) -> Checked<()> {
    let mut open = Vec::new();
    loop {
        let mut enter = |parts, fields, opener, closer| {
            descend(&mut open, Composite { parts, fields, written: 0, closer }).map(|()| opener)
        };
        match value.shape() {
            Shape::Unset => return Err(Fault::WritingUnset),
            Shape::File(_) | Shape::Function => return Err(Fault::NoText { ty: types.name(value.ty()) }),
            Shape::Number(Number::Integer(integer)) => write_integer(integer, out),
            Shape::Number(Number::Real(real)) => write_real(real, out),
            Shape::Boolean(truth) => out.write_str(if truth { "doğru" } else { "yanlış" }),
            Shape::Character(rank) => write_quoted([from_rank(rank)], '\'', out),
            Shape::Text(ranks) => write_quoted(ranks.map(from_rank), '"', out),
            Shape::List(parts) => out.write_char(enter(parts, &[], '[', ']')?),
            Shape::Array(_, parts) => out.write_char(enter(parts, &[], '(', ')')?),
            Shape::Record(parts) => out.write_char(enter(parts, types.fields(value.ty()), '{', '}')?),
        }
        .map_err(exhausted)?;
        match advance(&mut open, out).map_err(exhausted)? {
            Some(next) => value = next,
            None => return Ok(()),
        }
    }
}

/// Closes the composites that have ended, and writes what comes before the next part.
fn advance<Parts: Iterator>(
    open: &mut Vec<Composite<Parts>>,
    out: &mut impl Write,
) -> Result<Option<Parts::Item>, fmt::Error> {
    while let Some(composite) = open.last_mut() {
        if let Some(part) = composite.parts.next() {
            if composite.written > 0 {
                out.write_str(", ")?;
            }
            if let Some(field) = composite.fields.get(composite.written) {
                write!(out, "{}=", field.name)?;
            }
            composite.written += 1;
            return Ok(Some(part));
        }
        out.write_char(composite.closer)?;
        open.pop();
    }
    Ok(None)
}

fn exhausted(_: fmt::Error) -> Fault {
    Fault::OutOfMemory
}
