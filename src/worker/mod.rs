//! What the IDE's page and a running program tell each other, without the means of carrying it.
//!
//! The shell's `drivers::worker` carries it over the standard streams of a process.

pub mod drawing;
mod events;
pub mod files;
pub mod output;
pub mod protocol;
