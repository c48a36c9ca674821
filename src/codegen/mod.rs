//! From the IR to machine code, in an object file or in memory.

mod convention;
mod hide_source;
mod image;
mod jit;
#[allow(clippy::disallowed_methods, clippy::disallowed_types, reason = "the linker is another program")]
pub mod link;
mod overflow;
mod state;
mod target;
mod thunk;
mod translate;
mod unit;

pub use jit::Loaded;
pub use target::Cpu;
pub use unit::Listing;

use cranelift_module::default_libcall_names;
use cranelift_object::{ObjectBuilder, ObjectModule};
use tpd_base::message::Language;
use tpd_base::source::SourceFile;

use self::unit::{Destination, Unit};
use crate::ir;

/// Cranelift refuses nothing that is made from valid IR.
const VALID: &str = "the code generator keeps Cranelift's rules";

pub struct Job<'a> {
    pub module: &'a ir::Module,
    pub files: &'a [SourceFile],
    /// Whether the text of the files is left out of the product, whose messages then show no source lines.
    pub hides_source: bool,
    /// The language of the program's messages, unless its environment chooses.
    pub language: Language,
    pub optimisation: ir::Optimisation,
    pub cpu: Cpu,
}

impl Job<'_> {
    /// An object file with a `main`, to be linked with the runtime.
    pub fn object(&self) -> Vec<u8> {
        let mut output = self.object_module();
        let mut unit = Unit::new(self, &mut output, Destination::Object, None);
        let image = unit.compile();
        unit.define_main(image);
        output.finish().emit().expect(VALID)
    }

    pub fn listing(&self, listing: Listing) -> String {
        let mut output = self.object_module();
        let mut unit = Unit::new(self, &mut output, Destination::Object, Some(listing));
        unit.compile();
        unit.listed
    }

    fn object_module(&self) -> ObjectModule {
        let isa = target::isa(self.cpu, self.optimisation);
        ObjectModule::new(ObjectBuilder::new(isa, "program", default_libcall_names()).expect(VALID))
    }
}
