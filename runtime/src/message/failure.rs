//! The words for the failures that a back end detects itself.

use super::Fault;
use crate::native::symbol::Failure;
use crate::operator::Arithmetic;
use crate::rules::number::Number;

/// How many characters of the program a message repeats.
const QUOTE_LENGTH: usize = 60;

impl Failure {
    /// The fault for this failure and its two words. `quoted_source` is the program's text at the failing span.
    pub fn fault(self, first: i64, second: i64, quoted_source: &str) -> Fault {
        let source = || on_one_short_line(quoted_source);
        let overflow =
            |operator: Arithmetic| Fault::Overflow { left: first, operator: operator.symbol(), right: second };
        let real = Number::Real(f64::from_bits(first as u64));
        match self {
            Self::AddOverflow => overflow(Arithmetic::Add),
            Self::SubtractOverflow => overflow(Arithmetic::Subtract),
            Self::MultiplyOverflow => overflow(Arithmetic::Multiply),
            Self::QuotientOverflow => overflow(Arithmetic::Divide),
            Self::NegateOverflow => Fault::NegateOverflow { value: first },
            Self::DivisionByZero => Fault::DivisionByZero,
            Self::ModuloNotPositive => Fault::ModuloNotPositive { divisor: Number::Integer(first) },
            Self::ArrayIndex if second == 0 => Fault::EmptyArrayIndex { source: source(), index: first },
            Self::TextIndex if second == 0 => Fault::EmptyTextIndex { source: source(), index: first },
            Self::ArrayIndex | Self::TextIndex if first == 0 => Fault::IndexZero { source: source(), length: second },
            Self::ArrayIndex => Fault::ArrayIndex { source: source(), index: first, length: second },
            Self::TextIndex => Fault::TextIndex { source: source(), index: first, length: second },
            Self::UnsetVariable => Fault::UnsetVariable { source: source() },
            Self::UnsetElement => Fault::UnsetElement { source: source() },
            Self::UnsetField => Fault::UnsetField { source: source() },
            Self::NegativeLength => Fault::NegativeLength { length: first },
            Self::LengthMismatch => Fault::LengthMismatch { needed: first, found: second },
            Self::ElementCount => Fault::ElementCount { needed: first, found: second },
            Self::FirstOfEmptyList => Fault::EmptyList { operation: "ilki" },
            Self::RestOfEmptyList => Fault::EmptyList { operation: "gerisi" },
            Self::FirstOfEmptyText => Fault::EmptyText { operation: "ilki" },
            Self::RestOfEmptyText => Fault::EmptyText { operation: "gerisi" },
            Self::NegativeSquareRoot => Fault::NegativeSquareRoot { value: real },
            Self::RealOutOfRange => Fault::OutOfRange { value: real },
            Self::MissingResult => Fault::MissingResult,
            Self::NoValue => Fault::NoValue { source: source() },
            Self::RunawayRecursion => Fault::RunawayRecursion,
            Self::OutOfMemory => Fault::OutOfMemory,
        }
    }
}

fn on_one_short_line(source: &str) -> String {
    let mut line = source.lines().map(str::trim).collect::<Vec<_>>().join(" ");
    if let Some((end, _)) = line.char_indices().nth(QUOTE_LENGTH) {
        line.replace_range(end.., "…");
    }
    line
}
