//! What takes the place of the standard streams when a program runs inside a tool, such as the IDE.

use crate::io::Io;
use crate::message::Report;

pub struct Host {
    pub io: Io,
    pub observer: Box<dyn Observer>,
}

pub trait Observer: Send {
    /// Takes a warning or a run-time error. The output before it has been flushed.
    fn report(&self, report: &Report);

    /// Called when compiled code is about to end the process instead of returning.
    fn exiting(&self, status: u8);
}
