//! What would be in `tpd_runtime::system`, if it did not need a library that only the compiler has.

use std::io;

use tokio::signal::unix::{SignalKind, signal};

/// Waits until the process is interrupted or told to end. Once this is awaited, neither ends it by itself.
pub async fn request_to_end() -> io::Result<()> {
    let (mut interrupt, mut end) = (signal(SignalKind::interrupt())?, signal(SignalKind::terminate())?);
    tokio::select! {
        _ = interrupt.recv() => Ok(()),
        _ = end.recv() => Ok(()),
    }
}
