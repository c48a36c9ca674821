//! The screen, the keyboard and files, for compiled code.

use std::fmt::Write;

use tpd_base::character::{from_rank, rank};
use tpd_base::io::{Io, IoError};
use tpd_base::types::TypeId;

use super::boxed::Dynamic;
use super::builtin::perform;
use super::counted::{Own, Ref};
use super::heap::out_of_memory;
use super::layout::Text;
use super::state::Scratch;
use super::text::spell;

/// A long text is encoded and written this many characters at a time.
const PIECE_LENGTH: usize = 4096;

/// A failure ends the program only after `operation` has let go of the files, since ending flushes them.
#[inline(always)]
fn with_io<T>(mut operation: impl FnMut(&mut Io) -> Result<T, IoError>) -> T {
    perform(|environment| Ok(operation(&mut environment.io)?))
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_write_integer(file: u64, value: i64) {
    with_io(|io| io.write_integer(file, value));
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_write_character(file: u64, value: u64) {
    with_io(|io| io.write_character(file, from_rank(value as u32)));
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_write_text(file: u64, value: Ref<Text>) {
    let mut ranks = value.ranks();
    if let (1, Some(only)) = (value.length, ranks.get(0)) {
        return tpd_write_character(file, only.into());
    }
    let mut piece = Scratch::new();
    // An empty text is written too, because that fails on a file that is not open for writing.
    loop {
        piece.0.clear();
        piece.0.extend(ranks.by_ref().take(PIECE_LENGTH).map(from_rank));
        with_io(|io| io.write(file, &piece.0));
        if ranks.length() == 0 {
            return;
        }
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_write_value(file: u64, value: Dynamic) {
    if let Some(text) = value.as_text() {
        return tpd_write_text(file, text);
    }
    let text = spell(value);
    with_io(|io| io.write(file, &text.0));
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_read_integer(file: u64, target: u64) -> i64 {
    with_io(|io| if TypeId(target as u32) == TypeId::NATURAL { io.read_natural(file) } else { io.read_integer(file) })
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_read_real(file: u64) -> f64 {
    with_io(|io| io.read_real(file))
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_read_character(file: u64) -> u64 {
    rank(with_io(|io| io.read_character(file))).into()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_read_line(file: u64) -> Own<Text> {
    let mut line = Scratch::new();
    with_io(|io| Ok(line.write_str(io.read_line(file)?))).unwrap_or_else(|_| out_of_memory());
    Own::from_characters(&line.0)
}
