//! The operations on dynamic values. The shared rules decide what each means, and this carries it out.

use tpd_base::fault::Failure;
use tpd_base::operator::{Arithmetic, Comparison, Rounding};
use tpd_base::rules::compare::compare;
use tpd_base::rules::dynamic::{self as rules, Calculation, Conversion, Sequence};
use tpd_base::types::{Type, TypeId, Types};

use super::boxed::{Dynamic, OwnDynamic};
use super::counted::{Own, Ref};
use super::failure::{OrFail, fail_with, warn};
use super::layout::Text;
use super::list::{prepend, tpd_list_join};
use super::state::{Scratch, runtime};
use super::text::{tpd_text_join, tpd_text_prepend, tpd_text_rest};
use super::value::Value;

#[inline(always)]
fn types() -> &'static Types {
    &runtime().types
}

#[inline(always)]
fn view(value: &OwnDynamic) -> Value<'_> {
    value.borrow().into()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_arithmetic(operator: usize, left: OwnDynamic, right: OwnDynamic) -> u64 {
    match rules::arithmetic(Arithmetic::ALL[operator], view(&left), view(&right), types()).or_fail() {
        Calculation::Number(number) => OwnDynamic::from(number),
        Calculation::JoinLists => tpd_list_join(left.into_list(), right.into_list()).into(),
        Calculation::JoinTexts => tpd_text_join(left.into_text(), right.into_text()).into(),
    }
    .into_result()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_compare(comparison: usize, left: Dynamic, right: Dynamic) -> u64 {
    compare(Comparison::ALL[comparison], Value::from(left), Value::from(right), types()).or_fail().into()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_sign(negates: u64, value: Dynamic) -> u64 {
    OwnDynamic::from(rules::sign(negates != 0, Value::from(value), types()).or_fail()).into_result()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_round(rounding: usize, value: Dynamic) -> i64 {
    rules::round(Rounding::ALL[rounding], Value::from(value), types()).or_fail()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_prepend(first: OwnDynamic, rest: OwnDynamic) -> u64 {
    match rules::prepend(view(&first), view(&rest), types()).or_fail() {
        Sequence::List => OwnDynamic::from(Some(prepend(first, rest.into_list()))),
        Sequence::Text => tpd_text_prepend(first.borrow().payload(), rest.into_text()).into(),
    }
    .into_result()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_index(base: Dynamic, index: i64) -> u64 {
    let value = Value::from(base);
    rules::index(value, types()).or_fail();
    let offset = index.wrapping_sub(1) as u64;
    if let Some(text) = base.as_text() {
        let rank = text.ranks().get(offset as usize);
        OwnDynamic::character(rank.unwrap_or_else(|| fail_with(Failure::TextIndex, index, text.length as i64)))
    } else {
        let part =
            value.part(offset).unwrap_or_else(|| fail_with(Failure::ArrayIndex, index, value.part_count() as i64));
        part.share().unwrap_or_else(|| fail_with(Failure::UnsetElement, 0, 0))
    }
    .into_result()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_field(record: Dynamic, name: Ref<Text>) -> u64 {
    let (record, mut spelled) = (Value::from(record), Scratch::new());
    spelled.0.extend(name.ranks().characters());
    let position = rules::field(record, &spelled.0, types()).or_fail();
    let field = record.part(position as u64).and_then(Value::share);
    field.unwrap_or_else(|| fail_with(Failure::UnsetField, 0, 0)).into_result()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_length(value: Dynamic) -> u64 {
    rules::length(Value::from(value), types()).or_fail();
    value.as_text().map_or_else(|| Value::from(value).part_count(), |text| text.length)
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_first(value: Dynamic) -> u64 {
    match rules::first(Value::from(value), types()).or_fail() {
        Sequence::List => value.as_cell().unwrap_or_else(|| fail_with(Failure::FirstOfEmptyList, 0, 0)).first().share(),
        Sequence::Text => {
            let rank = value.as_text().and_then(|text| text.ranks().next());
            OwnDynamic::character(rank.unwrap_or_else(|| fail_with(Failure::FirstOfEmptyText, 0, 0)))
        }
    }
    .into_result()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_rest(value: OwnDynamic) -> u64 {
    match rules::rest(view(&value), types()).or_fail() {
        Sequence::List => {
            let cell = value.borrow().as_cell().unwrap_or_else(|| fail_with(Failure::RestOfEmptyList, 0, 0));
            OwnDynamic::from(cell.rest().map(Ref::share))
        }
        Sequence::Text => match value.into_text() {
            text if text.length == 0 => fail_with(Failure::RestOfEmptyText, 0, 0),
            // SAFETY: the text is not empty.
            text => unsafe { tpd_text_rest(text) }.into(),
        },
    }
    .into_result()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_convert(value: OwnDynamic, target: u64) -> u64 {
    match rules::convert(view(&value), TypeId(target as u32), types()).or_fail() {
        Conversion::Keep => value,
        Conversion::Number(number, warning) => {
            warning.iter().for_each(warn);
            number.into()
        }
    }
    .into_result()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_callee(callee: Dynamic, arity: usize) -> usize {
    rules::call(Value::from(callee), arity, types()).or_fail();
    // SAFETY: the image has an entry for each type id.
    unsafe { runtime().image.adapters.add(callee.tag().0 as usize).read() }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_argument(callee: Dynamic, position: usize, value: OwnDynamic) -> u64 {
    let Type::Function { parameters, .. } = &types()[callee.tag()] else { unreachable!("the callee was checked") };
    tpd_dynamic_convert(value, parameters[position].0.into())
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_dynamic_type_name(value: Dynamic) -> Own<Text> {
    Own::from_characters(&runtime().types.name(value.tag()))
}
