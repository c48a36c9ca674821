//! The language server. It knows a language only by its diagnostics, its vocabulary and its outline.
//!
//! The [`Server`] takes messages and gives messages. The shell's `drivers::lsp` carries them over the standard streams.

mod arrival;
mod completion;
mod diagnostics;
mod document;
mod flowchart;
mod formatting;
mod hover;
mod navigation;
mod program;
mod question;
mod rename;
mod requests;
mod semantic_tokens;
mod server;
mod symbols;
mod users;
mod workspace;

pub use self::server::Server;
pub use self::workspace::uri_of;
