//! The three types of TÜPDİL: their limits, and how their values are read and written.

use std::fmt;

use super::Fault;

/// Every number is kept exactly, as a count of thousandths.
pub(super) const ONE: i64 = 1_000;
const GREATEST: i64 = 10_000 * ONE;
const MOST_DECIMALS: usize = 3;
const LONGEST_TEXT: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Integer,
    Real,
    Text,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// In thousandths, whichever of the two types it has.
    Number(Type, i64),
    Text(String),
}

/// What a variable holds. Its text is empty, the name of its type, or the constant of its value.
pub enum State {
    Undeclared,
    Unset(Type),
    Set(Value),
}

impl Type {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Integer => "tam-sayı",
            Self::Real => "reel-sayı",
            Self::Text => "metin",
        }
    }
}

impl State {
    pub fn decode(text: &str) -> Self {
        match [Type::Integer, Type::Real, Type::Text].into_iter().find(|ty| ty.name() == text) {
            Some(ty) => Self::Unset(ty),
            None if text.is_empty() => Self::Undeclared,
            None => Self::Set(Value::decode(text)),
        }
    }

    pub fn ty(&self) -> Option<Type> {
        match self {
            Self::Undeclared => None,
            Self::Unset(ty) => Some(*ty),
            Self::Set(value) => Some(value.ty()),
        }
    }
}

impl Value {
    pub fn ty(&self) -> Type {
        match self {
            Self::Number(ty, _) => *ty,
            Self::Text(_) => Type::Text,
        }
    }

    pub(super) fn number(ty: Type, thousandths: i64) -> Result<Self, Fault> {
        let number = Self::Number(ty, thousandths);
        if thousandths.abs() <= GREATEST { Ok(number) } else { Err(Fault::OutOfRange { number: number.to_string() }) }
    }

    pub fn text(text: String) -> Result<Self, Fault> {
        let length = text.chars().count();
        if length <= LONGEST_TEXT { Ok(Self::Text(text)) } else { Err(Fault::TextTooLong { length }) }
    }

    /// Reads a number, which is real if it has a comma.
    pub fn numeral(written: &str) -> Result<Self, Fault> {
        let unsigned = written.strip_prefix(['-', '+']).unwrap_or(written);
        let (ty, (whole, decimals)) =
            unsigned.split_once(',').map_or((Type::Integer, (unsigned, "0")), |parts| (Type::Real, parts));
        let are_digits = |digits: &str| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit());
        let is_grouped = |(first, rest): (&str, &str)| {
            first.len() <= 3 && !first.starts_with('0') && rest.split('.').all(|group| group.len() == 3)
        };
        if !are_digits(decimals) || !whole.split('.').all(are_digits) || !whole.split_once('.').is_none_or(is_grouped) {
            return Err(Fault::NotANumber { written: written.to_owned() });
        } else if decimals.len() > MOST_DECIMALS {
            return Err(Fault::TooManyDecimals { number: written.to_owned() });
        }
        let digits =
            whole.bytes().filter(u8::is_ascii_digit).chain(decimals.bytes().chain([b'0'; 2]).take(MOST_DECIMALS));
        let size = digits.fold(0i64, |size, digit| size.saturating_mul(10).saturating_add((digit - b'0').into()));
        let number = Self::Number(ty, if written.starts_with('-') { -size } else { size });
        if size > GREATEST {
            Err(Fault::OutOfRange { number: written.to_owned() })
        } else if whole.len() > 3 && !whole.contains('.') {
            Err(Fault::MissingThousandsDot { written: written.to_owned(), meant: number.to_string() })
        } else {
            Ok(number)
        }
    }

    /// The thousandths of a number, or of a text that spells a constant of the type `wanted`.
    pub(super) fn thousandths(&self, wanted: Type) -> Result<i64, Fault> {
        match self {
            Self::Number(_, thousandths) => Ok(*thousandths),
            Self::Text(text) => match Self::numeral(text) {
                Ok(Self::Number(ty, thousandths)) if ty == wanted => Ok(thousandths),
                Ok(_) | Err(Fault::NotANumber { .. }) => {
                    Err(Fault::Inconvertible { text: self.constant(), wanted: wanted.name() })
                }
                Err(fault) => Err(fault),
            },
        }
    }

    /// The line that a jump to this value goes to.
    pub fn line(&self, last: i64) -> Result<i64, Fault> {
        let thousandths = self.thousandths(Type::Integer)?;
        let line = Some(thousandths / ONE).filter(|line| thousandths % ONE == 0 && (1..=last).contains(line));
        line.ok_or_else(|| Fault::NoSuchLine { value: self.constant(), last })
    }

    /// The value as a program writes it.
    pub fn constant(&self) -> String {
        if let Self::Text(text) = self { format!("!{text}!") } else { self.to_string() }
    }

    /// The reverse of [`Self::constant`].
    pub(super) fn decode(constant: &str) -> Self {
        match constant.strip_prefix('!').and_then(|rest| rest.strip_suffix('!')) {
            Some(text) => Self::Text(text.to_owned()),
            None => Self::numeral(constant).expect("only values within the limits are passed on"),
        }
    }
}

/// The value as `yazdır` prints it.
impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let (ty, thousandths) = match self {
            Self::Number(ty, thousandths) => (*ty, *thousandths),
            Self::Text(text) => return out.write_str(text),
        };
        if thousandths < 0 {
            out.write_str("-")?;
        }
        write_grouped(thousandths.abs() / ONE, out)?;
        match thousandths.abs() % ONE {
            _ if ty == Type::Integer => Ok(()),
            decimals if decimals % 100 == 0 => write!(out, ",{}", decimals / 100),
            decimals if decimals % 10 == 0 => write!(out, ",{:02}", decimals / 10),
            decimals => write!(out, ",{decimals:03}"),
        }
    }
}

fn write_grouped(whole: i64, out: &mut fmt::Formatter) -> fmt::Result {
    if whole < 1_000 {
        return write!(out, "{whole}");
    }
    write_grouped(whole / 1_000, out)?;
    write!(out, ".{:03}", whole % 1_000)
}
