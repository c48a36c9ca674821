//! What the IDE's page and a running program tell each other, without the means of carrying it.
//!
//! The shell's `drivers::worker` carries it over the standard streams of a process, and `browser` over the
//! messages of a Web Worker.

mod drawing;
mod events;
pub mod files;
mod output;
pub mod pending;
pub mod protocol;
