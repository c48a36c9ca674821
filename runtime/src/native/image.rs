//! What compiled code tells the runtime about itself, and the memory that the two share.

use std::cell::Cell;

use serde::{Deserialize, Serialize};
use tpd_base::builtin::library::Generator;
use tpd_base::message::Language;
use tpd_base::source::{SourceFile, Span};
use tpd_base::types::Types;

use super::layout::FreeLists;

/// The name of the runtime's entry point, `extern "C" fn(&Image) -> i32`. It runs the program on a large stack of its
/// own and returns the exit status; a run-time error exits the process instead.
pub const START: &str = "tpd_start";

/// A compiled program, as a static object in its own data.
#[repr(C)]
pub struct Image {
    pub entry: unsafe extern "C" fn(),
    pub context: *const Context,
    /// [`Types`], encoded with [`encode`].
    pub types: *const u8,
    pub types_length: usize,
    /// [`Positions`], encoded with [`encode`]. It is decoded only when there is a message to show.
    pub positions: *const u8,
    pub positions_length: usize,
    /// The address of each machine function, in the order of [`Positions::returns`].
    pub functions: *const usize,
    /// For each type id, null or the adapter through which boxed functions of that type are called.
    pub adapters: *const usize,
}

/// The state that compiled code reads and writes in line. It is zero-filled data of the program.
///
/// Compiled code changes it while the runtime holds references to it, so every field is a cell.
#[repr(C)]
pub struct Context {
    /// A function that finds the stack pointer below this address fails with runaway recursion.
    pub stack_limit: Cell<usize>,
    /// Where the program is. Compiled code sets this and `frame` before each call of a runtime function that can fail,
    /// warn or allocate.
    pub site: Cell<u64>,
    /// The frame pointer of the machine function that holds `site`. It points at its caller's frame pointer, followed
    /// by the return address.
    pub frame: Cell<*const usize>,
    /// The second word of a result that has two: the tag of a dynamic value.
    pub result_tag: Cell<u64>,
    /// The frame pointer of the entry function, which stores it when it starts. The list of calls ends there.
    pub entry_frame: Cell<*const usize>,
    /// The state behind random numbers, which belongs to the runtime's environment.
    pub generator: Cell<*mut Generator>,
    pub free_lists: FreeLists,
}

/// Everything needed to word a message and the calls that led to it.
#[derive(Debug, Serialize, Deserialize)]
pub struct Positions {
    pub files: Vec<SourceFile>,
    /// Whether the files are blank, and so serve only to find lines and columns.
    pub is_source_hidden: bool,
    pub language: Language,
    /// Whether the environment may choose another language. Under `tpdc run`, the command line has had the last word.
    pub heeds_environment: bool,
    pub function_names: Vec<String>,
    pub sites: Vec<Site>,
    /// For each machine function, the offset of each return address in it and the site of that call, in order of
    /// offset. A frame whose return address is not listed is not a call of the source program and is passed over.
    pub returns: Vec<Vec<(u32, u32)>>,
}

/// A place in the source, as it is reached in one machine function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Site {
    pub span: Span,
    /// The source function around `span`, as an index into [`Positions::function_names`].
    pub function: u32,
    /// If that function was inlined, the site of the call.
    pub inlined_at: Option<u32>,
}

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("plain data can be encoded")
}

pub fn decode_types(bytes: &[u8]) -> Types {
    postcard::from_bytes(bytes).expect("the compiler encoded these types")
}

pub(super) fn decode_positions(bytes: &[u8]) -> Positions {
    postcard::from_bytes(bytes).expect("the compiler encoded these positions")
}
