//! The program's writable data, in one object so that one register reaches all of it.

use std::mem::offset_of;

use cranelift_entity::SecondaryMap;
use cranelift_module::{DataDescription, DataId, Module};
use rustc_hash::FxHashMap;
use tpd_base::character;
use tpd_base::source::Span;
use tpd_runtime::native::image::Context;
use tpd_runtime::native::layout::{Buffer, Text};

use super::VALID;
use crate::ir::{self, GlobalId, TextId};

/// The runtime's [`Context`] comes first. Then comes the word in which a thunk leaves its result.
pub const THUNK_RESULT: usize = size_of::<Context>();
/// An empty buffer that is never freed.
pub const NO_ARRAY: usize = THUNK_RESULT + 8;

/// Hands out offsets as they are first asked for.
pub struct State {
    pub id: DataId,
    bytes: Vec<u8>,
    /// Where an address inside this object is stored, and the offset it points at.
    pointers: Vec<(usize, usize)>,
    globals: SecondaryMap<GlobalId, Option<usize>>,
    texts: SecondaryMap<TextId, Option<usize>>,
    pending_warnings: FxHashMap<Span, usize>,
}

impl State {
    pub fn new(output: &mut dyn Module) -> Self {
        let mut state = Self {
            id: output.declare_anonymous_data(true, false).expect(VALID),
            bytes: vec![0; NO_ARRAY + size_of::<Buffer>()],
            pointers: Vec::new(),
            globals: SecondaryMap::new(),
            texts: SecondaryMap::new(),
            pending_warnings: FxHashMap::default(),
        };
        state.write(NO_ARRAY + offset_of!(Buffer, count), &1u32.to_ne_bytes());
        state
    }

    fn reserve(&mut self, size: usize) -> usize {
        let start = self.bytes.len();
        self.bytes.resize(start + size.next_multiple_of(8), 0);
        start
    }

    fn write(&mut self, offset: usize, bytes: &[u8]) {
        self.bytes[offset..][..bytes.len()].copy_from_slice(bytes);
    }

    pub fn global(&mut self, module: &ir::Module, global: GlobalId) -> usize {
        let offset = self.globals[global].unwrap_or_else(|| self.reserve(module.globals[global].size() as usize));
        *self.globals[global].insert(offset)
    }

    pub fn text(&mut self, module: &ir::Module, text: TextId) -> usize {
        let offset = self.texts[text].unwrap_or_else(|| self.literal(&module.texts[text]));
        *self.texts[text].insert(offset)
    }

    fn literal(&mut self, text: &str) -> usize {
        let ranks: Vec<_> = text.chars().map(character::rank).collect();
        let narrow: Option<Vec<u8>> = ranks.iter().map(|&rank| rank.try_into().ok()).collect();
        let is_wide = narrow.is_none();
        let characters = narrow.unwrap_or_else(|| ranks.iter().flat_map(|rank| rank.to_ne_bytes()).collect());
        let size = size_of::<Text>() + characters.len();
        let start = self.reserve(size);
        self.write(start + offset_of!(Text, count), &1u32.to_ne_bytes());
        self.write(start + offset_of!(Text, is_wide), &[is_wide.into()]);
        self.write(start + offset_of!(Text, length), &ranks.len().to_ne_bytes());
        self.write(start + offset_of!(Text, extent), &size.to_ne_bytes());
        self.write(start + size_of::<Text>(), &characters);
        self.pointers.push((start + offset_of!(Text, data), start + size_of::<Text>()));
        start
    }

    /// A word that is all ones until the warning at `span` has been given, and zero afterwards.
    pub fn pending_warning(&mut self, span: Span) -> usize {
        *self.pending_warnings.entry(span).or_insert_with(|| {
            self.bytes.extend([u8::MAX; 8]);
            self.bytes.len() - 8
        })
    }

    pub fn define(&mut self, output: &mut dyn Module) {
        let mut data = DataDescription::new();
        data.define(std::mem::take(&mut self.bytes).into());
        data.set_align(16);
        let this = output.declare_data_in_data(self.id, &mut data);
        for &(place, target) in &self.pointers {
            data.write_data_addr(place as u32, this, target as i64);
        }
        output.define_data(self.id, &data).expect(VALID);
    }
}
