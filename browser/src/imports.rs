//! The functions that JavaScript gives the module.

use std::time::Duration;

use tpdc::browser::Outside;

// SAFETY: they only read the bytes that they are shown, and do not call back into the module.
#[link(wasm_import_module = "page")]
unsafe extern "C" {
    safe fn send(text: *const u8, length: usize);
    safe fn save(path: *const u8, path_length: usize, text: *const u8, length: usize);
    safe fn complain(reason: *const u8, length: usize);
    safe fn panicked(place: *const u8, length: usize);
    safe fn milliseconds() -> f64;
    safe fn entropy() -> u64;
}

pub struct JavaScript;

impl Outside for JavaScript {
    fn send(&self, text: &str) {
        send(text.as_ptr(), text.len());
    }

    fn save(&self, path: &str, text: &str) {
        save(path.as_ptr(), path.len(), text.as_ptr(), text.len());
    }

    fn complain(&self, reason: &str) {
        complain(reason.as_ptr(), reason.len());
    }

    fn clock(&self) -> Duration {
        Duration::from_nanos((milliseconds() * 1e6) as u64)
    }

    fn entropy(&self) -> u64 {
        entropy()
    }
}

/// From now on, JavaScript is told the place of a panic before the module traps.
pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let place = panic.location().map(|place| format!("{}:{}", place.file(), place.line())).unwrap_or_default();
        panicked(place.as_ptr(), place.len());
    }));
}
