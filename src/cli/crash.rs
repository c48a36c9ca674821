//! Turns a panic, which is always a fault of the compiler, into an apology.

use std::panic::{self, AssertUnwindSafe};

use super::console::Console;
use super::status;
use crate::diagnostic::internal::InternalMessage;

/// The exit status of `work`. From now on a panic on any thread is shown as a message; with `RUST_BACKTRACE` set, Rust's
/// own account follows it.
pub fn guarded(console: Console, work: impl FnOnce() -> u8) -> u8 {
    let rust_account = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        let place = panic.location().map(|place| format!("{}:{}", place.file(), place.line())).unwrap_or_default();
        console.complain(&InternalMessage::at(place));
        if std::env::var_os("RUST_BACKTRACE").is_some_and(|value| value != "0") {
            rust_account(panic);
        }
    }));
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or(status::INTERNAL_ERROR)
}

#[cfg(test)]
mod tests {
    use std::process::{self, Command};

    use tpd_base::message::Language;
    use tpd_runtime::system::with_large_stack;

    use super::*;

    /// The hook belongs to the whole process, so the test starts itself again to panic.
    #[test]
    fn a_panic_becomes_an_apology() {
        if let Some(language) = std::env::var("PANIC_IN").ok().and_then(|name| Language::from_name(&name)) {
            let status = guarded(Console::new(language), || with_large_stack(1 << 20, |_| panic!("jargon")));
            process::exit(status.into());
        }
        for (language, opening) in [("tr", "hata[H999]: Özür"), ("en", "error[H999]: Sorry")] {
            let mut again = Command::new(std::env::current_exe().unwrap());
            again.args(["a_panic_becomes_an_apology", "--nocapture"]).env("PANIC_IN", language);
            let output = again.env_remove("RUST_BACKTRACE").output().unwrap();
            let said = String::from_utf8(output.stderr).unwrap();
            assert_eq!(output.status.code(), Some(70));
            assert!(said.starts_with(opening) && said.contains("crash.rs") && !said.contains("jargon"), "{said}");
        }
    }
}
