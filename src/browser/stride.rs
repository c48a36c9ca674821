//! Chooses how many steps a program takes between two looks at the clock.

use std::time::Duration;

/// With this many quick steps, looking at the clock costs nothing that can be measured.
const MOST_STEPS: u32 = 2048;
/// Some browsers round their clock to a millisecond.
const LONGEST_STRIDE: Duration = Duration::from_millis(2);

/// One step may add two numbers or sort a million, so the number grows only while the steps prove quick.
pub struct Stride {
    pub steps: u32,
}

impl Stride {
    pub const SHORTEST: Self = Self { steps: 1 };

    /// Takes the time that the last stride took.
    pub fn adapt(&mut self, time: Duration) {
        self.steps = if time > LONGEST_STRIDE { 1 } else { MOST_STEPS.min(2 * self.steps) };
    }
}
