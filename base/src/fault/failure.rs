//! The failures that a back end detects itself, and the words for them.

use super::Fault;
use crate::number::Number;
use crate::operator::{Arithmetic, numbered};
use crate::shorten::shorten;

/// How many characters of the program a message repeats.
const QUOTE_LENGTH: usize = 60;

numbered! {
    /// A run-time error that a back end detects itself, with the meaning of the two words it passes along.
    pub enum Failure {
        /// The operands, for this and the next two.
        AddOverflow,
        SubtractOverflow,
        MultiplyOverflow,
        /// The operand.
        NegateOverflow,
        /// The operands of an exact quotient.
        QuotientOverflow,
        DivisionByZero,
        /// The divisor.
        ModuloNotPositive,
        /// The index and the length, for this and the next.
        ArrayIndex,
        TextIndex,
        UnsetVariable,
        UnsetElement,
        UnsetField,
        /// The length.
        NegativeLength,
        /// The length that is needed and the one that was found.
        LengthMismatch,
        /// The number of elements that an aggregate needs and the number it has.
        ElementCount,
        FirstOfEmptyList,
        RestOfEmptyList,
        FirstOfEmptyText,
        RestOfEmptyText,
        /// The bits of the real, for this and the next.
        NegativeSquareRoot,
        RealOutOfRange,
        /// A function reached its end and owes a value.
        MissingResult,
        /// A dynamic call gave no value where one is needed.
        NoValue,
        RunawayRecursion,
        OutOfMemory,
    }
}

impl Failure {
    /// The fault for this failure and its two words. `quoted_source` is the program's text at the failing span.
    pub(super) fn fault(self, first: i64, second: i64, quoted_source: &str) -> Fault {
        let source = || shorten(&quoted_source.lines().map(str::trim).collect::<Vec<_>>().join(" "), QUOTE_LENGTH);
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
