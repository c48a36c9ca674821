//! The operations on dynamic values: which types each one takes, and its fault for the rest.
//!
//! These functions work out what needs no memory of a back end. Otherwise they say what the back end is to do, and it
//! fails as the typed operation does: on an index out of range, an unset part or an empty list.

use super::text::excerpt;
use super::view::{Shape, View};
use super::{Checked, number};
use crate::fault::Fault;
use crate::number::Number;
use crate::operator::{Arithmetic, Rounding};
use crate::types::{Type, TypeId, Types};

pub enum Calculation {
    Number(Number),
    JoinLists,
    /// Join the texts of the two operands, at least one of which is a text.
    JoinTexts,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sequence {
    List,
    Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Indexed {
    Array,
    Text,
}

pub enum Conversion {
    /// The value fits as it is.
    Keep,
    /// The value is this number now. The warning is given once for each place.
    Number(Number, Option<Fault>),
}

/// A value as a message mentions it: its type and, if it has one, the beginning of its text.
pub fn describe<V: View>(value: V, types: &Types) -> String {
    let ty = types.name(types.tag(value.ty()));
    excerpt(value, types).map_or_else(|| format!("`{ty}`"), |text| format!("`{text}` ({ty})"))
}

#[inline]
pub fn arithmetic<V: View>(operator: Arithmetic, left: V, right: V, types: &Types) -> Checked<Calculation> {
    let adds = operator == Arithmetic::Add;
    Ok(match (left.shape(), right.shape()) {
        (Shape::Number(Number::Integer(left)), Shape::Number(Number::Integer(right)))
            if operator != Arithmetic::Divide =>
        {
            Calculation::Number(Number::Integer(number::integer_arithmetic(operator, left, right)?))
        }
        (Shape::Number(left), Shape::Number(right)) => {
            Calculation::Number(Number::Real(number::real_arithmetic(operator, left.to_real(), right.to_real())?))
        }
        (Shape::Text(_), _) | (_, Shape::Text(_)) if adds => Calculation::JoinTexts,
        (Shape::List(_), Shape::List(_)) if adds => Calculation::JoinLists,
        _ => {
            let (left, right) = (describe(left, types), describe(right, types));
            return Err(if adds {
                Fault::CannotAdd { left, right }
            } else {
                Fault::OperandsNotNumbers { operator: operator.symbol(), left, right }
            });
        }
    })
}

/// Unary minus if `negates`, otherwise unary plus.
pub fn sign<V: View>(negates: bool, value: V, types: &Types) -> Checked<Number> {
    Ok(match require_number(if negates { "-" } else { "+" }, value, types)? {
        Number::Integer(integer) if negates => Number::Integer(number::negate(integer)?),
        Number::Real(real) if negates => Number::Real(-real),
        unchanged => unchanged,
    })
}

pub fn round<V: View>(rounding: Rounding, value: V, types: &Types) -> Checked<i64> {
    let operation = match rounding {
        Rounding::Floor => "taban",
        Rounding::Ceiling => "tavan",
        Rounding::Nearest => "yuvarla",
    };
    match require_number(operation, value, types)? {
        Number::Integer(integer) => Ok(integer),
        Number::Real(real) => number::round(rounding, real),
    }
}

fn require_number<V: View>(operation: &'static str, value: V, types: &Types) -> Checked<Number> {
    match value.shape() {
        Shape::Number(number) => Ok(number),
        _ => Err(Fault::NotANumber { operation, found: describe(value, types) }),
    }
}

/// What `first : rest` makes. Before a text, `first` is then known to be a character.
pub fn prepend<V: View>(first: V, rest: V, types: &Types) -> Checked<Sequence> {
    match (first.ty(), rest.ty()) {
        (_, TypeId::LIST) => Ok(Sequence::List),
        (TypeId::CHARACTER, TypeId::TEXT) => Ok(Sequence::Text),
        (_, TypeId::TEXT) => Err(Fault::PrependingToText { found: describe(first, types) }),
        _ => Err(Fault::PrependingToOther { found: describe(rest, types) }),
    }
}

pub fn first<V: View>(value: V, types: &Types) -> Checked<Sequence> {
    require_sequence("ilki", value, types)
}

pub fn rest<V: View>(value: V, types: &Types) -> Checked<Sequence> {
    require_sequence("gerisi", value, types)
}

fn require_sequence<V: View>(operation: &'static str, value: V, types: &Types) -> Checked<Sequence> {
    match value.ty() {
        TypeId::LIST => Ok(Sequence::List),
        TypeId::TEXT => Ok(Sequence::Text),
        _ => Err(Fault::NotASequence { operation, found: describe(value, types) }),
    }
}

pub fn index<V: View>(base: V, types: &Types) -> Checked<Indexed> {
    indexed(base.ty(), types).ok_or_else(|| Fault::NotIndexable { found: describe(base, types) })
}

pub fn length<V: View>(value: V, types: &Types) -> Checked<Indexed> {
    indexed(value.ty(), types).ok_or_else(|| Fault::NoLength { found: describe(value, types) })
}

fn indexed(ty: TypeId, types: &Types) -> Option<Indexed> {
    match types[ty] {
        Type::Array { .. } => Some(Indexed::Array),
        Type::Text => Some(Indexed::Text),
        _ => None,
    }
}

/// The position of the field called `name`.
pub fn field<V: View>(record: V, name: &str, types: &Types) -> Checked<usize> {
    let Type::Record(fields) = &types[record.ty()] else {
        return Err(Fault::NotARecord { name: name.to_owned(), found: describe(record, types) });
    };
    let position = fields.iter().position(|field| field.name == name);
    position.ok_or_else(|| Fault::NoSuchField { name: name.to_owned(), ty: types.name(record.ty()) })
}

/// How a value takes the type `target`.
#[inline]
pub fn convert<V: View>(value: V, target: TypeId, types: &Types) -> Checked<Conversion> {
    match value.shape() {
        _ if target == TypeId::DYNAMIC => Ok(Conversion::Keep),
        Shape::Number(number) if target == TypeId::REAL => Ok(Conversion::Number(Number::Real(number.to_real()), None)),
        Shape::Number(number) if target.is_whole_number() => {
            let coerced = number::coerce(number, target)?;
            Ok(Conversion::Number(Number::Integer(coerced.value), coerced.warning))
        }
        _ if types.tag(value.ty()) == types.tag(target) => {
            check_lengths(value, target, types).map(|()| Conversion::Keep)
        }
        _ => Err(Fault::WrongType { needed: types.name(target), found: describe(value, types) }),
    }
}

/// Checks, outermost first, the lengths that `target` fixes. Those inside a dimension of length 0 do not count.
pub fn check_lengths<V: View>(mut value: V, mut target: TypeId, types: &Types) -> Checked<()> {
    while let (&Type::Array { element, length }, Shape::Array(found, mut rows)) = (&types[target], value.shape()) {
        if let Some(needed) = length.filter(|&needed| needed != found) {
            return Err(Fault::LengthMismatch { needed: needed as i64, found: found as i64 });
        }
        let Some(row) = rows.next() else { break };
        (value, target) = (row, element);
    }
    Ok(())
}

/// Checks that `callee` is a function of `arity` parameters and gives their types, to [`convert`] the arguments to.
pub fn call<V: View>(callee: V, arity: usize, types: &Types) -> Checked<&[TypeId]> {
    match &types[callee.ty()] {
        Type::Function { parameters, .. } if parameters.len() == arity => Ok(parameters),
        Type::Function { parameters, .. } => {
            Err(Fault::ArgumentCount { ty: types.name(callee.ty()), needed: parameters.len(), found: arity })
        }
        _ => Err(Fault::NotAFunction { found: describe(callee, types) }),
    }
}
