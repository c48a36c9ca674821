//! The four operator tables of TÜPDİL.

use super::value::ONE;
use super::{Fault, Type, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// An operator with its right operand. A very long chain reaches the library as a text of these, not as code.
pub enum Step {
    Constant(Operator, Value),
    /// With the position of the variable among those that come with the steps.
    Variable(Operator, usize),
}

impl Step {
    pub fn encode(&self) -> String {
        match self {
            Self::Constant(operator, value) => format!("{}={}", *operator as u8, value.constant()),
            Self::Variable(operator, position) => format!("{}#{position}", *operator as u8),
        }
    }

    pub(super) fn decode(text: &str) -> Self {
        let operator = Operator::ALL[usize::from(text.as_bytes()[0] - b'0')];
        match text[1..].strip_prefix('#') {
            Some(position) => Self::Variable(operator, position.parse().expect("`encode` wrote a number")),
            None => Self::Constant(operator, Value::decode(&text[2..])),
        }
    }
}

impl Operator {
    pub const ALL: [Self; 4] = [Self::Add, Self::Subtract, Self::Multiply, Self::Divide];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Add => "artı",
            Self::Subtract => "eksi",
            Self::Multiply => "çarp",
            Self::Divide => "bölü",
        }
    }

    /// The type of the result, which never depends on the values.
    pub fn result(self, left: Type, right: Type) -> Result<Type, Fault> {
        use Type::*;
        match (self, left, right) {
            (_, Integer, Real) | (_, Real, Integer) | (Self::Multiply | Self::Divide, Text, Text) => {
                Err(Fault::Mismatch { left: left.name(), operator: self.name(), right: right.name() })
            }
            (_, Text, Text) | (Self::Multiply, Text, Integer) | (Self::Multiply, Integer, Text) => Ok(Text),
            (Self::Multiply | Self::Divide, ..) | (_, Real, _) | (_, _, Real) => Ok(Real),
            _ => Ok(Integer),
        }
    }

    pub fn apply(self, left: &Value, right: &Value) -> Result<Value, Fault> {
        let result = self.result(left.ty(), right.ty())?;
        match (left, right) {
            (Value::Text(left), Value::Text(right)) if self == Self::Add => Value::text(format!("{left}{right}")),
            (Value::Text(left), Value::Text(right)) => Ok(Value::Text(without(left, right))),
            (Value::Text(text), Value::Number(_, times)) | (Value::Number(_, times), Value::Text(text))
                if result == Type::Text =>
            {
                Value::text(text.repeat(usize::try_from(times / ONE).unwrap_or(0)))
            }
            (Value::Number(ty, _), _) | (_, Value::Number(ty, _)) => {
                Value::number(result, self.calculate(left, right, *ty)?)
            }
        }
    }

    /// In thousandths. A text is read as a number of the type `ty`.
    fn calculate(self, left: &Value, right: &Value, ty: Type) -> Result<i64, Fault> {
        let (first, second) = (left.thousandths(ty)?, right.thousandths(ty)?);
        let (dividend, divisor) = match self {
            Self::Add => return Ok(first + second),
            Self::Subtract => return Ok(first - second),
            Self::Multiply => (first * second, ONE),
            Self::Divide if second == 0 => return Err(Fault::DivisionByZero),
            Self::Divide => (first * ONE, second),
        };
        if dividend % divisor != 0 {
            let number = format!("{} {} {}", left.constant(), self.name(), right.constant());
            return Err(Fault::TooManyDecimals { number });
        }
        Ok(dividend / divisor)
    }
}

/// Leaves out every character that lies in an occurrence of `part`, even where occurrences overlap.
fn without(text: &str, part: &str) -> String {
    let mut covered = 0;
    let is_kept = |&(offset, _): &(usize, char)| {
        if text[offset..].starts_with(part) {
            covered = offset + part.len();
        }
        offset >= covered
    };
    text.char_indices().filter(is_kept).map(|(_, character)| character).collect()
}
