//! Sorts texts. They lie all over the heap, and comparing two means waiting for memory. So a few characters of each are
//! first packed into a number, and those numbers are sorted.

use std::cmp::Ordering;

use super::counted::Ref;
use super::layout::Text;
use super::ranks::Ranks;

const KEY_LENGTH: usize = size_of::<u64>();
/// Keys do not pay for fewer texts than this.
const LEAST_KEYED: usize = 16;
/// Texts that agree this far are compared directly, which bounds the recursion.
const LONGEST_KEYED_PREFIX: usize = 16 * KEY_LENGTH;

pub(super) fn sort_texts(texts: &mut [Ref<Text>]) {
    let mut keyed = Vec::new();
    if texts.len() < LEAST_KEYED || keyed.try_reserve_exact(texts.len()).is_err() {
        return texts.sort_unstable_by(|&one, &other| order(one, other));
    }
    keyed.extend(texts.iter().map(|&text| (0, text)));
    sort_from(&mut keyed, 0);
    for (place, (_, text)) in texts.iter_mut().zip(keyed) {
        *place = text;
    }
}

/// The texts agree in their first `start` characters.
fn sort_from(keyed: &mut [(u64, Ref<Text>)], start: usize) {
    for entry in keyed.iter_mut() {
        entry.0 = key(entry.1.ranks(), start);
    }
    keyed.sort_unstable_by_key(|entry| entry.0);
    let next = start + KEY_LENGTH;
    for tied in keyed.chunk_by_mut(|one, other| one.0 == other.0) {
        if tied.len() >= LEAST_KEYED && next < LONGEST_KEYED_PREFIX && is_exact(tied[0].0) {
            sort_from(tied, next);
        } else {
            tied.sort_unstable_by(|one, other| order(one.1, other.1));
        }
    }
}

/// One byte for each character from `start` on, and zeros after the last. A rank too large for a byte ends the key.
/// So a smaller key means an earlier text.
fn key(ranks: Ranks, start: usize) -> u64 {
    let mut bytes = [0; KEY_LENGTH];
    for (offset, byte) in bytes.iter_mut().enumerate() {
        let Some(rank) = ranks.get(start + offset) else { break };
        *byte = u8::try_from(rank).unwrap_or(u8::MAX);
        if *byte == u8::MAX {
            break;
        }
    }
    u64::from_be_bytes(bytes)
}

/// Whether each byte of the key stands for just one character.
fn is_exact(key: u64) -> bool {
    key.to_be_bytes().iter().all(|&byte| byte != 0 && byte != u8::MAX)
}

fn order(one: Ref<Text>, other: Ref<Text>) -> Ordering {
    one.ranks().order(other.ranks())
}
