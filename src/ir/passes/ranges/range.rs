//! Intervals of integers.

use tpd_base::operator::Arithmetic;

/// Both ends are included. They are wide enough to hold the exact result of an operation on two words.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Range {
    pub least: i128,
    pub greatest: i128,
}

impl Default for Range {
    fn default() -> Self {
        Self::WORD
    }
}

impl Range {
    pub const WORD: Self = Self::new(i64::MIN as i128, i64::MAX as i128);

    /// Where a growing end of a loop's variable is tried, before it is given up. The upper one is above every length.
    const LIKELY_LEAST: [i128; 3] = [0, -1, Self::WORD.least];
    const LIKELY_GREATEST: [i128; 2] = [1 << 41, Self::WORD.greatest];

    pub const fn new(least: i128, greatest: i128) -> Self {
        Self { least, greatest }
    }

    pub fn contains(self, number: i128) -> bool {
        (self.least..=self.greatest).contains(&number)
    }

    pub fn is_within(self, other: Self) -> bool {
        other.contains(self.least) && other.contains(self.greatest)
    }

    pub fn union(self, other: Self) -> Self {
        Self::new(self.least.min(other.least), self.greatest.max(other.greatest))
    }

    /// `None` if it is empty.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let common = Self::new(self.least.max(other.least), self.greatest.min(other.greatest));
        (common.least <= common.greatest).then_some(common)
    }

    /// A range around both that can only grow a few more times.
    pub fn widened(self, other: Self) -> Self {
        let least =
            Self::LIKELY_LEAST.into_iter().find(|&least| least <= other.least).filter(|_| other.least < self.least);
        let greatest = Self::LIKELY_GREATEST.into_iter().find(|&greatest| greatest >= other.greatest);
        Self::new(
            least.unwrap_or(self.least),
            greatest.filter(|_| other.greatest > self.greatest).unwrap_or(self.greatest),
        )
    }

    /// The exact results, which may lie beyond a word.
    pub fn apply(operator: Arithmetic, left: Self, right: Self) -> Self {
        let corners = |combine: fn(i128, i128) -> i128| {
            let ends =
                [left.least, left.greatest].map(|left| [right.least, right.greatest].map(|right| combine(left, right)));
            ends.as_flattened().iter().map(|&end| Self::new(end, end)).reduce(Self::union).unwrap_or_default()
        };
        match operator {
            Arithmetic::Add => Self::new(left.least + right.least, left.greatest + right.greatest),
            Arithmetic::Subtract => Self::new(left.least - right.greatest, left.greatest - right.least),
            Arithmetic::Multiply => corners(|left, right| left * right),
            Arithmetic::Divide if right.least > 0 => corners(i128::div_euclid),
            Arithmetic::Divide => Self::WORD,
            Arithmetic::Modulo => Self::new(0, right.greatest.max(1) - 1),
        }
    }
}
