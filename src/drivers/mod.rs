//! The processes, threads and standard streams that drive the core's language server, worker and marking.

pub mod examiner;
pub mod lsp;
pub mod supervisor;
pub mod worker;
