//! Random numbers. One seed gives the same numbers on every back end and system.

use super::{Checked, Generator, LibraryFault};
use crate::builtin::Environment;
use crate::host::Host;
use crate::io::numeral;
use crate::shorten::quotable;

pub fn seed(environment: &mut Environment, seed: i64) {
    environment.generator = Generator::seeded(seed.cast_unsigned());
}

#[inline]
pub fn integer(environment: &mut Environment, low: i64, high: i64) -> Checked<i64> {
    if low > high {
        return Err(LibraryFault::EmptyRange { low, high });
    }
    let generator = generator(environment)?;
    let offset = match high.abs_diff(low).checked_add(1) {
        Some(count) => below(generator, count),
        None => generator.step(),
    };
    Ok(low.wrapping_add_unsigned(offset))
}

/// Lemire's method: the high half of a product picks the number, and the few low halves that would favour some numbers
/// are drawn again.
#[inline]
#[expect(clippy::cast_possible_truncation, reason = "the casts take the two halves")]
fn below(generator: &mut Generator, count: u64) -> u64 {
    loop {
        let product = u128::from(generator.step()) * u128::from(count);
        let (high, low) = ((product >> u64::BITS) as u64, product as u64);
        if low >= count || low >= count.wrapping_neg() % count {
            return high;
        }
    }
}

#[inline]
pub fn real(environment: &mut Environment) -> Checked<f64> {
    let bits = generator(environment)?.step() >> (u64::BITS - f64::MANTISSA_DIGITS);
    Ok(bits as f64 / (1u64 << f64::MANTISSA_DIGITS) as f64)
}

#[inline]
fn generator(environment: &mut Environment) -> Checked<&mut Generator> {
    if !environment.generator.is_seeded() {
        environment.generator = first_generator(environment.io.host())?;
    }
    Ok(&mut environment.generator)
}

#[cold]
fn first_generator(host: &dyn Host) -> Checked<Generator> {
    let Some(setting) = host.setting("TPD_SEED").filter(|setting| !setting.is_empty()) else {
        return Ok(Generator::seeded(host.entropy()));
    };
    let setting = setting.to_string_lossy();
    let seed = numeral::integer(setting.trim(), false);
    let seed = seed.map_err(|_| LibraryFault::WrongSeed { value: quotable(&setting, 40) })?;
    Ok(Generator::seeded(seed.cast_unsigned()))
}

#[test]
fn a_range_near_the_size_of_the_generator_has_no_bias() {
    // A remainder would give the first third of this range twice as often as each of the others.
    let (mut generator, third) = (Generator::seeded(1), 1 << 62);
    let in_first_third = (0..30_000).filter(|_| below(&mut generator, 3 * third) < third).count();
    assert!((9_600..10_400).contains(&in_first_third), "{in_first_third}");
}
