//! The operations on numbers that compiled code leaves to the runtime.

use tpd_base::number::{Number, order_mixed};
use tpd_base::operator::{Arithmetic, Comparison};
use tpd_base::rules::Checked;
use tpd_base::rules::number::{Coerced, coerce, coerce_quotient, real_arithmetic};
use tpd_base::types::TypeId;

use super::failure::{OrFail, warn};

#[inline(always)]
fn accept(coerced: Checked<Coerced>) -> i64 {
    let Coerced { value, warning } = coerced.or_fail();
    warning.iter().for_each(warn);
    value
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_coerce_real(value: f64, target: u64) -> i64 {
    accept(coerce(Number::Real(value), TypeId(target as u32)))
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_coerce_to_natural(value: i64) -> i64 {
    accept(coerce(Number::Integer(value), TypeId::NATURAL))
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_coerce_quotient(dividend: i64, divisor: i64, target: u64) -> i64 {
    accept(coerce_quotient(dividend, divisor, TypeId(target as u32)))
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_real_modulo(dividend: f64, divisor: f64) -> f64 {
    real_arithmetic(Arithmetic::Modulo, dividend, divisor).or_fail()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_compare_mixed(comparison: usize, left: i64, right: f64) -> u64 {
    Comparison::ALL[comparison].holds(order_mixed(left, right)).into()
}
