//! Compiles a program into memory and runs it.

use std::sync::Arc;

use cranelift_jit::{ArenaMemoryProvider, JITBuilder, JITModule};
use cranelift_module::{DataId, default_libcall_names};
use tpd_runtime::native::symbol::Symbol;
use tpd_runtime::native::{address, start_hosted};
use tpd_runtime::system::SystemHost;

use super::unit::{Destination, Unit};
use super::{Job, VALID, target};

/// Code reaches data by 32-bit offsets, so both come from one reserved range. These bound its size generously.
const SMALLEST_ARENA: usize = 16 << 20;
const BYTES_FOR_AN_INSTRUCTION: usize = 512;
const BYTES_FOR_A_BYTE_OF_SOURCE: usize = 16;

/// A program in memory, ready to run.
pub struct Loaded {
    output: JITModule,
    image: DataId,
}

impl Loaded {
    /// Gives the exit status. A run-time error exits the process instead.
    ///
    /// # Panics
    /// If this process has run a program before, be it this one or another.
    pub fn run(&self, host: Arc<SystemHost>) -> u8 {
        let image = self.output.get_finalized_data(self.image).0;
        // SAFETY: the image was compiled to the runtime's contract, and `output` keeps it in memory. The runtime
        // itself refuses a second start.
        #[allow(unsafe_code)]
        unsafe {
            start_hosted(&*image.cast(), host)
        }
    }
}

impl Job<'_> {
    pub fn load(&self) -> Loaded {
        let mut builder = JITBuilder::with_isa(target::isa(self.cpu, self.optimisation), default_libcall_names());
        builder.symbols(Symbol::all().map(|symbol| (symbol.signature().name, address(symbol))));
        if let Ok(arena) = ArenaMemoryProvider::new_with_size(self.arena_size()) {
            builder.memory_provider(Box::new(arena));
        }
        let mut output = JITModule::new(builder);
        let image = Unit::new(self, &mut output, Destination::Memory, None).compile();
        output.finalize_definitions().expect(VALID);
        Loaded { output, image }
    }

    fn arena_size(&self) -> usize {
        let instructions: usize = self.module.functions.values().map(|function| function.size()).sum();
        let source: usize = self.files.iter().map(|file| file.text.len()).sum();
        SMALLEST_ARENA + instructions * BYTES_FOR_AN_INSTRUCTION + source * BYTES_FOR_A_BYTE_OF_SOURCE
    }
}
