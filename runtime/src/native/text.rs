//! Texts. An unshared one changes in place, and keeps spare room at whichever end it has grown.
//!
//! A long text can grow without a copy even while it is shared. The longer text is then a view of the same block, which
//! reaches on into the spare room. Only one text at a time owns the room at each end, so no two write the same place.

use tpd_base::character::rank;
use tpd_base::rules::text::write_value;

use super::boxed::Dynamic;
use super::counted::{Own, Ref};
use super::failure::OrFail;
use super::layout::Text;
use super::ranks::{Ranks, with_single};
use super::state::{Scratch, runtime};
use super::value::Value;

const HEADER: usize = size_of::<Text>();
/// Even a copy that may never grow gets this many spare characters at the end that made it necessary.
const LEAST_SPARE: usize = 15;

/// A shorter text is quicker to copy than to share.
const SHORTEST_EXTENDED: u64 = 64;

/// How many characters fit before and after those that a text has.
#[derive(Clone, Copy, Default)]
struct Spare {
    front: usize,
    back: usize,
}

/// The base-two logarithm of a character's size.
#[inline(always)]
fn shift(is_wide: bool) -> u32 {
    if is_wide { 2 } else { 0 }
}

#[inline(always)]
fn block_size(characters: usize, is_wide: bool) -> usize {
    (HEADER + (characters << shift(is_wide))).next_multiple_of(8)
}

impl Own<Text> {
    pub(super) fn from_characters(characters: &str) -> Self {
        runtime().empty_text.share().append_characters(characters)
    }

    /// A text with no characters yet.
    #[inline]
    fn blank(spare: Spare, is_wide: bool) -> Self {
        let size = block_size(spare.front + spare.back, is_wide);
        let data = std::ptr::null_mut();
        let header = Text {
            count: 1.into(),
            is_wide: is_wide.into(),
            is_view: 0,
            owns_back: true.into(),
            owns_front: true.into(),
            length: 0,
            data,
            room: 0,
            extent: size as u64,
        };
        // SAFETY: the block has `extent` bytes, which include the room in front, and placing the data completes the text.
        unsafe {
            let mut text = Self::allocate(header, size);
            text.place_data(spare.front);
            text
        }
    }

    /// Makes the characters start `front` places into the text's own block.
    ///
    /// # Safety
    /// The text is unshared and no view, and its characters lie there.
    #[inline(always)]
    unsafe fn place_data(&mut self, front: usize) {
        let (offset, is_wide) = (HEADER + (front << shift(self.is_wide())), self.is_wide());
        let data = self.borrow().pointer().cast::<u8>().wrapping_add(offset);
        // SAFETY: the caller's promise.
        let header = unsafe { self.header_mut() };
        header.data = data;
        header.room = if is_wide { 0 } else { header.extent - offset as u64 };
    }

    #[inline(always)]
    fn is_wide(&self) -> bool {
        self.is_wide != 0
    }

    /// The spare room, if the text may be changed in place.
    #[inline(always)]
    fn spare(&self) -> Option<Spare> {
        (self.is_unshared() && self.is_view == 0).then(|| self.room_in(self.borrow()))
    }

    /// The text whose block holds the characters.
    #[inline(always)]
    fn base(&self) -> Ref<'_, Text> {
        // SAFETY: a view keeps the text in its `extent` alive.
        if self.is_view == 0 { self.borrow() } else { unsafe { Ref::new(self.extent as *mut Text) } }
    }

    /// What lies before and after the characters in their base.
    #[inline(always)]
    fn room_in(&self, base: Ref<Text>) -> Spare {
        let offset = self.data.addr() - base.pointer().addr();
        let capacity = (base.extent as usize - offset) >> shift(self.is_wide());
        Spare { front: (offset - HEADER) >> shift(self.is_wide()), back: capacity - self.length as usize }
    }

    /// An unshared view of the same characters, which owns no room.
    fn view(&self) -> Self {
        let (owns_back, owns_front) = (false.into(), false.into());
        let extent = self.base().share().into_pointer() as u64;
        let view = Text { count: 1.into(), is_view: 1, owns_back, owns_front, room: 0, extent, ..**self };
        // SAFETY: a view is all header, and this one has a reference to its base.
        unsafe { Self::allocate(view, HEADER) }
    }

    /// A view that is all that is left of its block becomes the block's own text again, and so can change in place.
    fn without_needless_view(self) -> Self {
        // A literal's count includes the reference that the program never gives up, so it is never taken over.
        if self.is_view == 0 || !self.is_unshared() || self.base().count.get() != 1 {
            return self;
        }
        let (mut base, front, length) = (self.base().share(), self.room_in(self.base()).front, self.length);
        drop(self);
        // SAFETY: the view was the only other holder of the base, and its characters lie there.
        unsafe {
            base.header_mut().length = length;
            base.place_data(front);
        }
        base.owns_back.set(true);
        base.owns_front.set(true);
        base
    }

    /// Whether it is worth growing without a copy, and owns the ends at which room is needed.
    #[inline]
    fn may_extend(&self, needed: Spare) -> bool {
        self.length >= SHORTEST_EXTENDED
            && needed.front + needed.back > 0
            && (needed.front == 0 || self.owns_front.get())
            && (needed.back == 0 || self.owns_back.get())
    }

    /// The same text in an unshared header, which takes over the ends that this one owns.
    fn into_extension(self) -> Self {
        if self.is_unshared() {
            return self;
        }
        let view = self.view();
        view.owns_back.swap(&self.owns_back);
        view.owns_front.swap(&self.owns_front);
        view
    }

    /// The same text, unshared and with at least this spare room to write to. If none is needed, its own characters may
    /// be changed.
    #[inline(always)]
    fn reserve(self, needed: Spare, needs_width: bool) -> Self {
        match self.spare() {
            Some(spare) if self.has(spare, needed, needs_width) => self,
            _ => self.reserve_slowly(needed, needs_width),
        }
    }

    #[inline(always)]
    fn has(&self, spare: Spare, needed: Spare, needs_width: bool) -> bool {
        spare.front >= needed.front && spare.back >= needed.back && (self.is_wide() || !needs_width)
    }

    #[inline(never)]
    fn reserve_slowly(self, needed: Spare, needs_width: bool) -> Self {
        let text = self.without_needless_view();
        match text.spare() {
            Some(spare) if text.has(spare, needed, needs_width) => text,
            None if text.may_extend(needed) && text.has(text.room_in(text.base()), needed, needs_width) => {
                text.into_extension()
            }
            _ => text.relocate(needed, needs_width),
        }
    }

    fn relocate(self, needed: Spare, needs_width: bool) -> Self {
        let (length, is_wide, old) = (self.length as usize, self.is_wide() || needs_width, self.spare());
        // An unshared text is being built up, so it doubles. It keeps the room at its other end, in case it grows at both.
        // A shared one that has used up the room it owned may be too, but that is less certain.
        let growth = LEAST_SPARE
            + match self.is_unshared() {
                true => length,
                false if self.may_extend(needed) => length / 2,
                false => 0,
            };
        let room = |needed: usize, old: usize| if needed > 0 { needed + growth } else { old.min(length) };
        let Spare { front, back } =
            if self.may_extend(needed) { self.room_in(self.base()) } else { old.unwrap_or_default() };
        let spare = Spare { front: room(needed.front, front), back: room(needed.back, back) };
        if old.is_some() && spare.front == front && spare.back > back && is_wide == self.is_wide() {
            let (old_size, size) = (self.extent as usize, block_size(front + length + spare.back, is_wide));
            // SAFETY: the text is unshared and its block has `extent` bytes. Its pointer to itself is mended next.
            unsafe {
                let mut text = Self::adopt(runtime().heap.grow(self.into_pointer().cast(), old_size, size).cast());
                text.header_mut().extent = size as u64;
                text.place_data(front);
                return text;
            }
        }
        let mut text = Self::blank(Spare { back: length + spare.back, ..spare }, is_wide);
        // SAFETY: the new text has room for these characters and is as wide as they are.
        unsafe {
            text.lengthen(length);
            text.overwrite(0, self.borrow().ranks());
        }
        text
    }

    /// # Safety
    /// The text is unshared, and the range is within it and within no other text. It is wide if `ranks` are.
    #[inline(always)]
    unsafe fn overwrite(&mut self, offset: usize, ranks: Ranks) {
        debug_assert!(offset + ranks.length() <= self.length as usize && (self.is_wide() || !ranks.is_wide()));
        // SAFETY: the caller's promise.
        unsafe { ranks.copy_to(self.data.add(offset << shift(self.is_wide())), self.is_wide()) }
    }

    /// Moves the end of the text into its spare room, and gives the old length.
    ///
    /// # Safety
    /// The text is unshared and has that much room at its back. The caller writes the new characters next.
    #[inline(always)]
    unsafe fn lengthen(&mut self, characters: usize) -> usize {
        let end = self.length as usize;
        // SAFETY: the caller's promise.
        unsafe { self.header_mut() }.length += characters as u64;
        end
    }

    /// Moves the start of the text forward, or backward into its spare room.
    ///
    /// # Safety
    /// The text is unshared and has that many characters, or that much room in front, which the caller fills next.
    #[inline(always)]
    unsafe fn move_start(&mut self, characters: isize) {
        let is_wide = self.is_wide();
        // SAFETY: the caller's promise.
        let header = unsafe { self.header_mut() };
        header.data = header.data.wrapping_offset(characters << shift(is_wide));
        header.length = header.length.wrapping_sub_signed(characters as i64);
        if !is_wide && header.is_view == 0 {
            header.room = header.room.wrapping_sub_signed(characters as i64);
        }
    }

    #[inline(always)]
    fn append(self, ranks: Ranks) -> Self {
        let mut text = self.reserve(Spare { front: 0, back: ranks.length() }, ranks.is_wide());
        // SAFETY: the text was just reserved for these characters.
        unsafe {
            let end = text.lengthen(ranks.length());
            text.overwrite(end, ranks);
        }
        text
    }

    #[inline(always)]
    fn prepend(self, ranks: Ranks) -> Self {
        let mut text = self.reserve(Spare { front: ranks.length(), back: 0 }, ranks.is_wide());
        // SAFETY: the text was just reserved for these characters.
        unsafe {
            text.move_start(-(ranks.length() as isize));
            text.overwrite(0, ranks);
        }
        text
    }

    fn append_characters(self, characters: &str) -> Self {
        if characters.is_empty() {
            return self;
        }
        let (count, needs_width) = match characters.is_ascii() {
            true => (characters.len(), false),
            false => (characters.chars().count(), characters.chars().any(|character| rank(character) > u8::MAX.into())),
        };
        let mut text = self.reserve(Spare { front: 0, back: count }, needs_width);
        // SAFETY: the text was just reserved for these characters.
        unsafe {
            let end = text.lengthen(count);
            for (offset, character) in (end..).zip(characters.chars()) {
                with_single(rank(character).into(), |single| text.overwrite(offset, single));
            }
        }
        text
    }
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_text_append(text: Own<Text>, character: u64) -> Own<Text> {
    with_single(character, |single| text.append(single))
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_text_prepend(character: u64, text: Own<Text>) -> Own<Text> {
    with_single(character, |single| text.prepend(single))
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_text_join(left: Own<Text>, right: Own<Text>) -> Own<Text> {
    let grows = |text: &Own<Text>, end| text.is_unshared() || text.may_extend(end);
    if right.length == 0 {
        left
    } else if left.length == 0 {
        right
    } else if grows(&right, Spare { front: 1, back: 0 })
        && (!grows(&left, Spare { front: 0, back: 1 }) || right.length > left.length)
    {
        right.prepend(left.borrow().ranks())
    } else {
        left.append(right.borrow().ranks())
    }
}

/// # Safety
/// The text is not empty.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_text_rest(mut text: Own<Text>) -> Own<Text> {
    if !text.is_unshared() {
        text = text.view();
    }
    // The character that it leaves behind may still belong to another text.
    text.owns_front.set(false);
    // SAFETY: the text is unshared by now, and has a character.
    unsafe { text.move_start(1) };
    text
}

/// # Safety
/// The text is not empty.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_text_shorten(text: Own<Text>) -> Own<Text> {
    let mut text = if text.is_unshared() { text } else { text.view() };
    // The character that it leaves behind may still belong to another text.
    text.owns_back.set(text.is_view == 0);
    // SAFETY: the text is unshared by now, and has a character.
    unsafe { text.header_mut() }.length -= 1;
    text
}

/// # Safety
/// `offset` is below the length of the text.
#[unsafe(no_mangle)]
pub(super) unsafe extern "C" fn tpd_text_set(text: Own<Text>, offset: usize, character: u64) -> Own<Text> {
    with_single(character, |single| {
        let mut text = text.reserve(Spare::default(), single.is_wide());
        // SAFETY: the text was just reserved for this character, and the caller vouches for the offset.
        unsafe { text.overwrite(offset, single) };
        text
    })
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_text_equal(left: Ref<Text>, right: Ref<Text>) -> u64 {
    (left.length == right.length && left.ranks().order(right.ranks()).is_eq()).into()
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_text_order(left: Ref<Text>, right: Ref<Text>) -> i64 {
    left.ranks().order(right.ranks()) as i64
}

#[unsafe(no_mangle)]
pub(super) extern "C" fn tpd_text_append_value(text: Own<Text>, value: Dynamic) -> Own<Text> {
    match value.as_text() {
        Some(other) => tpd_text_join(text, other.share()),
        None => text.append_characters(&spell(value).0),
    }
}

/// The text of a value, as `yaz` shows it.
pub(super) fn spell(value: Dynamic) -> Scratch {
    let mut scratch = Scratch::new();
    write_value(Value::from(value), &runtime().types, &mut scratch).or_fail();
    scratch
}
