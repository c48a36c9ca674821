//! The last events of a run whose module has crashed. A fresh instance of the module words them.

use tpd_base::fault::Fault;
use tpd_base::message::{Language, Message, Report};
use tpd_base::status;

use super::Outside;
use crate::diagnostic::internal::InternalMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::DEEPEST_NESTING;
use crate::worker::files::PageFiles;
use crate::worker::protocol::{Event, Stage};

pub enum Crash {
    /// This browser's stack is too small even for what the limits on nesting let through.
    StackOverflow,
    /// The browser refused memory that was needed for something other than the program's values.
    OutOfMemory,
    /// With the place of the panic, or the browser's words.
    Internal(String),
}

/// As in `tpdc worker`, a fault of tpdc itself has no exit status.
pub fn last_words(outside: &dyn Outside, crash: Crash, language: Language) {
    let (stage, message, status): (_, &dyn Message, _) = match crash {
        Crash::StackOverflow => {
            (Stage::Compile, &SyntaxMessage::NestedTooDeeply { limit: DEEPEST_NESTING }, Some(status::FAILURE))
        }
        Crash::OutOfMemory => (Stage::Run, &Fault::OutOfMemory, Some(status::RUN_TIME_ERROR)),
        Crash::Internal(place) => (Stage::Run, &InternalMessage::at(place), None),
    };
    outside.send(&Event::message(stage, &Report::new(message, None, language), &[], &PageFiles::default()).to_json());
    if let Some(status) = status {
        outside.send(&Event::Exit { status }.to_json());
    }
}
