//! The state of the one program that a process runs.

use std::cell::{Cell, OnceCell, RefCell};
use std::fmt;
use std::ptr::null_mut;
use std::sync::Arc;
use std::sync::atomic::{AtomicPtr, Ordering};

use tpd_base::builtin::Environment;
use tpd_base::io::Io;
use tpd_base::rules::text::push_within_memory;
use tpd_base::types::{TypeId, Types};

use super::counted::Ref;
use super::descriptor::Descriptor;
use super::failure::Warned;
use super::frames::ReturnSites;
use super::heap::{Heap, Limits};
use super::image::{Context, Image, Positions, decode_positions, decode_types};
use super::layout::Text;
use super::scratch_array::SpareArrays;
use crate::system::{SystemHost, footprint_limit, heap_limit};

static RUNTIME: AtomicPtr<Runtime> = AtomicPtr::new(null_mut());

/// A larger scratch string is not kept for the next use.
const SCRATCH_KEPT: usize = 64 << 10;

pub(super) struct Runtime {
    pub image: &'static Image,
    context: &'static Context,
    pub heap: Heap,
    pub types: Types,
    pub host: Arc<SystemHost>,
    pub environment: RefCell<Environment>,
    pub warned: RefCell<Warned>,
    /// Like a literal, it lies outside the heap and has one reference that is never given up.
    pub empty_text: Ref<'static, Text>,
    pub spare_arrays: SpareArrays,
    pub return_sites: OnceCell<ReturnSites>,
    descriptors: Vec<OnceCell<Descriptor>>,
    positions: OnceCell<Positions>,
    scratch: Cell<String>,
}

#[inline(always)]
pub(super) fn runtime() -> &'static Runtime {
    // SAFETY: `install` ran before any compiled code, on the only thread that uses the state, and never frees it.
    unsafe { &*RUNTIME.load(Ordering::Relaxed) }
}

/// The memory shared with compiled code.
#[inline(always)]
pub(super) fn context() -> &'static Context {
    runtime().context
}

impl Runtime {
    /// # Safety
    /// The image is as its comments describe, and from now on only this thread calls the runtime.
    pub unsafe fn install(image: &'static Image, host: Arc<SystemHost>, is_audited: bool) {
        // SAFETY: the image gives the place and the length of its encoded types.
        let types = decode_types(unsafe { std::slice::from_raw_parts(image.types, image.types_length) });
        let data = std::ptr::dangling_mut::<u32>().cast();
        let empty_text = Text {
            count: 1.into(),
            is_wide: 0,
            is_view: 0,
            owns_back: false.into(),
            owns_front: false.into(),
            length: 0,
            data,
            room: 0,
            extent: 0,
        };
        // SAFETY: the context lives as long as the image.
        let context = unsafe { &*image.context };
        let limits = Limits { values: heap_limit(), footprint: footprint_limit() };
        let runtime = Self {
            image,
            context,
            // SAFETY: the context is zero-filled, and only compiled code shares it.
            heap: unsafe { Heap::new(&context.free_lists, limits, is_audited) },
            descriptors: types.ids().map(|_| OnceCell::new()).collect(),
            types,
            environment: RefCell::new(Environment::new(Io::new(host.clone()))),
            host,
            warned: RefCell::default(),
            spare_arrays: SpareArrays::default(),
            // SAFETY: the box is leaked, so the text stays alive.
            empty_text: unsafe { Ref::new(Box::into_raw(Box::new(empty_text))) },
            return_sites: OnceCell::new(),
            positions: OnceCell::new(),
            scratch: Cell::default(),
        };
        runtime.heap.on_pressure.set(|| self::runtime().spare_arrays.clear());
        RUNTIME.store(Box::into_raw(Box::new(runtime)), Ordering::Relaxed);
        // SAFETY: the environment never moves again, and it is never borrowed while compiled code runs.
        context.generator.set(unsafe { &raw mut (*self::runtime().environment.as_ptr()).generator });
    }

    #[inline]
    pub fn descriptor(&self, ty: TypeId) -> &Descriptor {
        self.descriptors[ty.0 as usize].get_or_init(|| Descriptor::of(&self.types, ty))
    }

    pub fn positions(&self) -> &Positions {
        let Image { positions, positions_length, .. } = *self.image;
        // SAFETY: the image gives the place and the length of its encoded positions.
        self.positions
            .get_or_init(|| decode_positions(unsafe { std::slice::from_raw_parts(positions, positions_length) }))
    }
}

/// A string for the length of one operation, whose memory is reused by the next.
pub(super) struct Scratch(pub String);

impl Scratch {
    #[inline]
    pub fn new() -> Self {
        Self(runtime().scratch.take())
    }
}

impl Drop for Scratch {
    #[inline]
    fn drop(&mut self) {
        if self.0.capacity() <= SCRATCH_KEPT {
            self.0.clear();
            runtime().scratch.set(std::mem::take(&mut self.0));
        }
    }
}

impl fmt::Write for Scratch {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        push_within_memory(&mut self.0, piece, heap_limit())
    }
}
