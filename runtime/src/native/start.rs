//! Runs a compiled program from its start to its normal end.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use tpd_base::status;

use super::audit::audit;
use super::failure::{finish, flush_at_exit, tell};
use super::image::Image;
use super::state::{Runtime, context, runtime};
use crate::system::{SystemHost, with_large_stack};

const STACK_SIZE: usize = 1 << 30;
/// Left below the stack limit for the runtime's own calls and for one large frame of compiled code.
const STACK_RESERVE: usize = 8 << 20;

/// An image on its way to the program's thread.
struct Handover(&'static Image);

// SAFETY: the sending thread does nothing but wait until the program has ended.
unsafe impl Send for Handover {}

/// Runs the program and returns its exit status. A run-time error exits the process instead.
///
/// # Panics
/// If the process has started a program before. There is one state for the runtime, and a run uses up the image's data.
///
/// # Safety
/// The image is a compiled program that keeps the contract of this module, and stays in memory until this returns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tpd_start(image: &Image) -> i32 {
    // SAFETY: the caller's promise.
    unsafe { start_hosted(image, SystemHost::standard()) }.into()
}

/// The same, with the console and the messages going to this host.
///
/// # Safety
/// As for [`tpd_start`].
pub unsafe fn start_hosted(image: &Image, host: Arc<SystemHost>) -> u8 {
    static HAS_STARTED: AtomicBool = AtomicBool::new(false);
    assert!(!HAS_STARTED.swap(true, Ordering::Relaxed), "a process runs one program, once");
    // SAFETY: nothing uses the runtime's state after this function returns.
    let handover = Handover(unsafe { &*std::ptr::from_ref(image) });
    with_large_stack(STACK_SIZE, move |stack_size| run(handover, host, stack_size))
}

fn run(Handover(image): Handover, host: Arc<SystemHost>, stack_size: usize) -> u8 {
    let is_audited = std::env::var_os("TPD_CHECK_HEAP").is_some_and(|value| value == "1");
    // SAFETY: the caller of `tpd_start` vouches for the image, and the program has this one thread.
    unsafe { Runtime::install(image, host, is_audited) };
    let stack_top = (&raw const stack_size).addr();
    context().stack_limit.set(stack_top - stack_size + STACK_RESERVE.min(stack_size / 4));
    // SAFETY: the runtime is installed, and the program has not run before.
    unsafe { (image.entry)() };
    let status = flush_at_exit().max(finish());
    if std::env::var_os("TPD_COUNT_BYTES").is_some_and(|value| value == "1") {
        tell(&format!("bytes allocated and copied: {}\n", runtime().heap.traffic.get()));
    }
    if is_audited && let Err(damage) = audit(runtime()) {
        tell(&format!("heap check failed: {damage}\n"));
        return status::INTERNAL_ERROR;
    }
    status
}
