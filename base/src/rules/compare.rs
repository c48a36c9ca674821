//! Equality and order of values.
//!
//! Two lists are walked only as far as their first difference, so `l = []` takes constant time. Two arrays or records
//! are first checked whole for unset parts, so that mistake is found wherever they differ.

use super::Checked;
use super::dynamic::describe;
use super::view::{Shape, View, descend};
use crate::fault::Fault;
use crate::operator::Comparison;
use crate::types::Types;

/// Compares two values of any types, after checking that the comparison takes them.
pub fn compare<V: View>(comparison: Comparison, left: V, right: V, types: &Types) -> Checked<bool> {
    let order = match (left.shape(), right.shape()) {
        (Shape::Number(left), Shape::Number(right)) => left.order(right),
        (Shape::Character(left), Shape::Character(right)) => Some(left.cmp(&right)),
        (Shape::Text(left), Shape::Text(right)) => Some(left.cmp(right)),
        (Shape::Function, _) | (_, Shape::Function) => return Err(Fault::ComparingFunctions),
        _ if comparison.is_equality() && have_one_tag(left, right, types) => {
            return Ok(are_equal(left, right, types)? == (comparison == Comparison::Equal));
        }
        _ => {
            let (operator, left, right) = (comparison.symbol(), describe(left, types), describe(right, types));
            return Err(if comparison.is_equality() {
                Fault::Incomparable { left, right }
            } else {
                Fault::Unordered { operator, left, right }
            });
        }
    };
    Ok(comparison.holds(order))
}

fn have_one_tag<V: View>(left: V, right: V, types: &Types) -> bool {
    types.tag(left.ty()) == types.tag(right.ty())
}

/// The parts of two composites that are still to be compared.
struct Pair<Parts> {
    left: Parts,
    right: Parts,
    /// Whether the parts are known to be set and to have the same types.
    is_checked: bool,
}

fn are_equal<V: View>(mut left: V, mut right: V, types: &Types) -> Checked<bool> {
    // The innermost pair stays out of the stack, so that comparing flat values allocates nothing.
    let mut current: Option<Pair<V::Parts>> = None;
    let mut outer = Vec::new();
    loop {
        let (left_shape, right_shape) = (left.shape(), right.shape());
        let is_structure = matches!(left_shape, Shape::Array(..) | Shape::Record(_));
        if is_structure && !current.as_ref().is_some_and(|pair| pair.is_checked) {
            if !have_one_tag(left, right, types) {
                return Ok(false);
            }
            if !types.is_comparable(left.ty()) {
                return Err(Fault::ComparingFunctions);
            }
            if has_unset_part(left) || has_unset_part(right) {
                return Err(Fault::ComparingUnset);
            }
        }
        let is_alike = match (left_shape, right_shape) {
            (Shape::Number(left), Shape::Number(right)) => Comparison::Equal.holds(left.order(right)),
            (Shape::Character(left), Shape::Character(right)) => left == right,
            (Shape::Boolean(left), Shape::Boolean(right)) => left == right,
            (Shape::File(left), Shape::File(right)) => left == right,
            (Shape::Text(left), Shape::Text(right)) => left.eq(right),
            (Shape::Function, Shape::Function) => return Err(Fault::ComparingFunctions),
            (Shape::Array(left, _), Shape::Array(right, _)) if left != right => false,
            (Shape::List(left), Shape::List(right))
            | (Shape::Array(_, left), Shape::Array(_, right))
            | (Shape::Record(left), Shape::Record(right)) => {
                if let Some(pair) = current.replace(Pair { left, right, is_checked: is_structure }) {
                    descend(&mut outer, pair)?;
                }
                true
            }
            _ => false,
        };
        if !is_alike {
            return Ok(false);
        }
        (left, right) = loop {
            let Some(pair) = &mut current else { return Ok(true) };
            match (pair.left.next(), pair.right.next()) {
                (Some(left), Some(right)) => break (left, right),
                (None, None) => current = outer.pop(),
                _ => return Ok(false),
            }
        };
    }
}

/// Does not look inside lists, and so recurses only as deep as the type is nested.
fn has_unset_part<V: View>(value: V) -> bool {
    match value.shape() {
        Shape::Unset => true,
        Shape::Array(_, mut parts) | Shape::Record(mut parts) => parts.any(has_unset_part),
        _ => false,
    }
}
