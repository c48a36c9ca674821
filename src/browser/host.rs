//! The host that a program has in a browser.

use std::ffi::OsString;
use std::sync::Arc;
use std::time::Duration;

use tpd_base::host::{Console, FileSystem, Host};

use super::{Folder, Outside};

/// A phone ends a tab that takes much more than these two, without a word.
const HEAP_LIMIT: usize = 256 << 20;
/// This holds a million calls with about ten variables and partial results each.
const STACK_LIMIT: usize = 176 << 20;

pub struct BrowserHost {
    pub outside: &'static dyn Outside,
    pub console: Arc<dyn Console>,
    pub folder: Folder,
    pub settings: Vec<(&'static str, OsString)>,
    pub is_confined: bool,
    /// By the browser's clock.
    pub started: Duration,
}

impl Host for BrowserHost {
    fn console(&self) -> &dyn Console {
        &*self.console
    }

    fn files(&self) -> &dyn FileSystem {
        &self.folder
    }

    fn is_confined(&self) -> bool {
        self.is_confined
    }

    fn setting(&self, name: &str) -> Option<OsString> {
        self.settings.iter().find(|(known, _)| *known == name).map(|(_, value)| value.clone())
    }

    fn clock(&self) -> Duration {
        self.outside.clock().saturating_sub(self.started)
    }

    fn entropy(&self) -> u64 {
        self.outside.entropy()
    }

    fn heap_limit(&self) -> usize {
        HEAP_LIMIT
    }

    fn stack_limit(&self, wish: usize) -> usize {
        wish.min(STACK_LIMIT)
    }
}
