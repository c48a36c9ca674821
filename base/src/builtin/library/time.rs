//! Waiting, the clock and single keys.

use std::time::Duration;

use super::refusals::out_of_range;
use crate::builtin::{BuiltinError, Environment};
use crate::host::Key;
use crate::io::keys::next_key;
use crate::io::{CONSOLE, IoError, Wait};
use crate::number::Number;

const LONGEST_WAIT: Duration = Duration::from_hours(24 * 365);

#[derive(Default)]
pub struct Timer {
    /// When the wait that is under way ends, by the host's clock.
    pub wakes_at: Option<Duration>,
    /// The waits that only moved the clock.
    skipped: Duration,
}

/// Does `action`, shows what has been printed and drawn, and waits as long as the action says.
///
/// Nothing here blocks. The call fails with the time that is left and is made again, and only its first try acts.
pub(super) fn act_and_wait(
    environment: &mut Environment,
    action: impl FnOnce(&mut Environment) -> Result<Option<Duration>, BuiltinError>,
) -> Result<(), BuiltinError> {
    if environment.timer.wakes_at.is_none() {
        let Some(length) = action(environment)? else { return Ok(()) };
        let Environment { io, timer, .. } = environment;
        io.flush_screen()?;
        io.host().console().sheet().inspect(|sheet| sheet.show());
        if io.host().is_confined() {
            timer.skipped = timer.skipped.saturating_add(length);
            return Ok(());
        }
        timer.wakes_at = Some(io.host().clock() + length);
    }
    let now = environment.io.host().clock();
    environment.timer.wakes_at.take_if(|&mut end| end <= now);
    environment.timer.wakes_at.map_or(Ok(()), |end| Err(IoError::Blocked(Wait::Time(end - now)).into()))
}

pub fn sleep(environment: &mut Environment, seconds: f64) -> Result<(), BuiltinError> {
    let rule = ["Süre negatif olamaz, bir yılı da aşamaz.", "The time cannot be negative, or longer than a year."];
    let length = Duration::try_from_secs_f64(seconds).ok().filter(|&length| length <= LONGEST_WAIT);
    let length = length.ok_or_else(|| out_of_range("bekle", Number::Real(seconds), rule))?;
    act_and_wait(environment, |_| Ok(Some(length)))
}

pub fn elapsed(environment: &mut Environment) -> f64 {
    environment.io.host().clock().saturating_add(environment.timer.skipped).as_secs_f64()
}

pub fn key(environment: &mut Environment) -> Result<String, IoError> {
    let io = &mut environment.io;
    io.flush_screen()?;
    Ok(match io.host().console().key() {
        Key::Pressed(name) => name,
        Key::None => String::new(),
        Key::FromInput => next_key(|| io.read_character(CONSOLE).ok()).unwrap_or_default(),
    })
}
