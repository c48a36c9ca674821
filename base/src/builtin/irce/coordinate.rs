//! Longitudes and latitudes, as whole seconds of arc. West and south are negative.

use super::IrceFault;

pub const SECONDS_IN_DEGREE: i64 = 3600;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Axis {
    Longitude,
    Latitude,
}

impl Axis {
    fn most_degrees(self) -> i64 {
        if self == Self::Longitude { 180 } else { 90 }
    }

    /// The letters of the positive and of the negative side, in English and in Turkish.
    fn sides(self) -> [[char; 2]; 2] {
        if self == Self::Longitude { [['E', 'D'], ['W', 'B']] } else { [['N', 'K'], ['S', 'G']] }
    }

    fn refuse(self, written: String) -> IrceFault {
        let axis = if self == Self::Longitude { "LONGITUDE" } else { "LATITUDE" };
        IrceFault::BadCoordinate { written, axis, most: self.most_degrees() }
    }

    /// The sign of the degrees is that of the whole. `is_negative` lets zero degrees have one.
    pub fn of_parts(self, is_negative: bool, [degrees, minutes, seconds]: [i64; 3]) -> Result<i64, IrceFault> {
        let size = degrees.saturating_abs().saturating_mul(SECONDS_IN_DEGREE);
        let size = size.saturating_add(minutes.saturating_mul(60)).saturating_add(seconds);
        if [minutes, seconds].iter().any(|part| !(0..60).contains(part))
            || size > self.most_degrees() * SECONDS_IN_DEGREE
        {
            return Err(self.refuse(format!("{degrees} {minutes} {seconds}")));
        }
        Ok(if degrees < 0 || (degrees == 0 && is_negative) { -size } else { size })
    }

    /// Reads `39°52'17"` or `39 52 17`, with a minus before it or the letter of a side after it.
    pub fn of_text(self, written: &str) -> Result<i64, IrceFault> {
        let read = || {
            let (text, [positive, negative]) = (written.trim(), self.sides());
            let unsigned = text.strip_prefix('-').or_else(|| text.strip_suffix(negative));
            let numbers = unsigned.or_else(|| text.strip_suffix(positive)).unwrap_or(text);
            let parts = numbers.split(|mark: char| mark.is_whitespace() || "°º'’′\"”″".contains(mark));
            let parts = parts.filter(|part| !part.is_empty()).map(|part| part.parse::<u32>().ok().map(i64::from));
            let size = self.of_parts(false, parts.collect::<Option<Vec<_>>>()?.try_into().ok()?).ok()?;
            Some(if unsigned.is_some() { -size } else { size })
        };
        read().ok_or_else(|| self.refuse(written.to_owned()))
    }
}

pub fn text(seconds: i64) -> String {
    let (sign, size) = (if seconds < 0 { "-" } else { "" }, seconds.abs());
    format!("{sign}{}°{}'{}\"", size / SECONDS_IN_DEGREE, size / 60 % 60, size % 60)
}
