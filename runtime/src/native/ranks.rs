//! The characters of a text, in either width.

use std::cmp::Ordering;

use tpd_base::character::from_rank;

use super::counted::Ref;
use super::layout::Text;

/// The ranks of a text that is borrowed for `'a`.
#[derive(Clone, Copy)]
pub(super) enum Ranks<'a> {
    Narrow(&'a [u8]),
    Wide(&'a [u32]),
}

impl<'a> Ref<'a, Text> {
    #[inline(always)]
    pub(super) fn ranks(self) -> Ranks<'a> {
        let length = self.length as usize;
        // SAFETY: `data` points at `length` characters of the text's width.
        unsafe {
            match self.is_wide {
                0 => Ranks::Narrow(std::slice::from_raw_parts(self.data, length)),
                _ => Ranks::Wide(std::slice::from_raw_parts(self.data.cast(), length)),
            }
        }
    }
}

impl Ranks<'_> {
    #[inline(always)]
    pub fn length(self) -> usize {
        match self {
            Self::Narrow(ranks) => ranks.len(),
            Self::Wide(ranks) => ranks.len(),
        }
    }

    #[inline(always)]
    pub fn is_wide(self) -> bool {
        matches!(self, Self::Wide(_))
    }

    #[inline]
    pub fn get(self, offset: usize) -> Option<u32> {
        match self {
            Self::Narrow(ranks) => ranks.get(offset).copied().map(u32::from),
            Self::Wide(ranks) => ranks.get(offset).copied(),
        }
    }

    pub fn characters(self) -> impl Iterator<Item = char> {
        self.map(from_rank)
    }

    #[inline]
    pub fn order(self, other: Self) -> Ordering {
        match (self, other) {
            // Most texts differ at once, and then calling `memcmp` would cost more than the comparison.
            (Self::Narrow([left, ..]), Self::Narrow([right, ..])) if left != right => left.cmp(right),
            (Self::Narrow(left), Self::Narrow(right)) => left.cmp(right),
            _ => self.cmp(other),
        }
    }

    /// # Safety
    /// `target` has room for these characters and does not overlap them. It is wide if they are.
    #[inline(always)]
    pub unsafe fn copy_to(self, target: *mut u8, is_wide: bool) {
        // SAFETY: the caller's promise.
        unsafe {
            match self {
                Self::Narrow(&[rank]) if !is_wide => target.write(rank),
                Self::Narrow(ranks) if !is_wide => target.copy_from_nonoverlapping(ranks.as_ptr(), ranks.len()),
                Self::Narrow(ranks) => {
                    for (offset, &rank) in ranks.iter().enumerate() {
                        target.cast::<u32>().add(offset).write(rank.into());
                    }
                }
                Self::Wide(ranks) => target.cast::<u32>().copy_from_nonoverlapping(ranks.as_ptr(), ranks.len()),
            }
        }
    }
}

impl Iterator for Ranks<'_> {
    type Item = u32;

    #[inline]
    fn next(&mut self) -> Option<u32> {
        match self {
            Self::Narrow(ranks) => ranks.split_off_first().copied().map(u32::from),
            Self::Wide(ranks) => ranks.split_off_first().copied(),
        }
    }
}

/// Lends one character as ranks of the smallest width that holds it.
#[inline(always)]
pub(super) fn with_single<T>(rank: u64, lend: impl FnOnce(Ranks) -> T) -> T {
    let (narrow, wide) = ([rank as u8], [rank as u32]);
    lend(if wide[0] <= u8::MAX.into() { Ranks::Narrow(&narrow) } else { Ranks::Wide(&wide) })
}
