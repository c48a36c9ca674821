//! How messages speak of the console or of a file.

use std::io::{self, ErrorKind};

use super::fault::{IoError, IoFault, reason};
use crate::message::{Bilingual, phrase};

/// What messages call a channel.
pub(super) enum Name {
    Console,
    Path(String),
}

impl Name {
    /// "From it", to open a Turkish sentence.
    pub fn as_source(&self) -> Bilingual<String> {
        match self {
            Self::Console => phrase("Klavyeden", "from the keyboard"),
            Self::Path(path) => phrase(format!("`{path}` dosyasından"), format!("from the file `{path}`")),
        }
    }

    #[cold]
    pub fn write_failed(&self, error: io::Error) -> IoError {
        let target = match self {
            Self::Console if error.kind() == ErrorKind::BrokenPipe => return IoError::ClosedPipe,
            Self::Console => phrase("Ekrana", "to the screen"),
            Self::Path(path) => phrase(format!("`{path}` dosyasına"), format!("to the file `{path}`")),
        };
        IoFault::WriteFailed { target, reason: reason(&error) }.into()
    }

    #[cold]
    pub fn path(&self) -> String {
        match self {
            Self::Console => String::new(),
            Self::Path(path) => path.clone(),
        }
    }
}
