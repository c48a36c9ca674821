//! The one place for code that depends on the operating system or the processor.

mod cgroup;
mod console;
mod files;
mod host;
mod keyboard;
mod process;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::{env, io, panic, thread};

pub use self::console::*;
pub use self::files::*;
pub use self::host::*;
pub use self::process::*;

/// Even a heap full of references to one object then keeps its count within 32 bits.
const LARGEST_HEAP: usize = 32 << 30;
const SMALLEST_STACK: usize = 1 << 20;

/// Runs `work` on a thread with the largest stack that can be had, up to `wish` bytes, and tells it the size.
pub fn with_large_stack<T: Send>(wish: usize, work: impl FnOnce(usize) -> T + Send) -> T {
    share_one_allocator_arena();
    let mut size = stack_limit(wish);
    let mut work = Some(work);
    while size >= SMALLEST_STACK {
        let outcome = thread::scope(|scope| {
            let run = || work.take().map(|work| work(size));
            let thread = thread::Builder::new().stack_size(size).spawn_scoped(scope, run).ok()?;
            thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
        });
        if let Some(result) = outcome {
            return result;
        }
        size /= 2;
    }
    // No thread can be started at all, as under a limit on processes. The caller's own stack is at least this large.
    work.expect("no thread took the work")(SMALLEST_STACK)
}

/// How many bytes a stack of calls may take, up to `wish`.
pub fn stack_limit(wish: usize) -> usize {
    wish.min(address_space() / 4).min(machine_memory() / 3).max(SMALLEST_STACK)
}

/// How many bytes a program's values may take: half the machine's memory, unless `TPD_MEMORY_MB` says otherwise.
pub fn heap_limit() -> usize {
    static LIMIT: OnceLock<usize> = OnceLock::new();
    *LIMIT.get_or_init(|| {
        let wish = chosen_mebibytes().map_or(machine_memory() / 2, |mebibytes| mebibytes.saturating_mul(1 << 20));
        // A quarter of a limited address space is the stack's, and an eighth is left for code and for the message.
        wish.min(LARGEST_HEAP).min(address_space() / 8 * 5)
    })
}

/// How many bytes the heap may take from the system. The gaps between small values do not count against [`heap_limit`],
/// and this keeps them from filling the machine, which would have the program killed without a message.
pub(crate) fn footprint_limit() -> usize {
    (heap_limit() / 2).max(machine_memory() / 4).saturating_mul(3)
}

/// What `TPD_MEMORY_MB` says.
pub fn chosen_mebibytes() -> Option<usize> {
    env::var("TPD_MEMORY_MB").ok()?.trim().parse().ok()
}

/// Makes a write to a closed pipe, or past the limit on file size, fail instead of killing the process.
pub fn report_failed_writes() {
    for signal in [libc::SIGPIPE, libc::SIGXFSZ] {
        // SAFETY: ignoring a signal installs no handler.
        unsafe { libc::signal(signal, libc::SIG_IGN) };
    }
}

/// The program that shows an address in the user's browser.
pub const BROWSER_OPENER: &str = if cfg!(target_os = "macos") { "open" } else { "xdg-open" };

/// What the C compiler is told when it links a program: to strip it, to drop what is unused, and to add mathematics.
pub const LINKER_FLAGS: &[&str] = &["-s", "-Wl,--gc-sections,--as-needed", "-lm"];

/// A command that shows the manual page whose source is on its standard input.
pub fn manual_viewer() -> Command {
    let mut viewer = Command::new("man");
    viewer.args(["-l", "-"]);
    viewer
}

/// Where tpdc keeps what it remembers about this user between runs.
pub fn state_folder() -> Option<PathBuf> {
    let chosen = env::var_os("XDG_STATE_HOME").map(PathBuf::from).filter(|folder| folder.is_absolute());
    Some(chosen.or_else(|| Some(env::home_dir()?.join(".local/state")))?.join("tpdc"))
}

/// # Safety
/// There is room for `length` values at `first`, and a value has no padding.
pub(crate) unsafe fn fill<T: Copy>(first: *mut u8, length: usize, value: T) {
    // This instruction writes a long run of words without first reading it into the cache.
    #[cfg(target_arch = "x86_64")]
    if size_of::<T>() == size_of::<u64>() && length >= 1024 {
        // SAFETY: the value is one word, and the instruction writes `length` of them from `first` on.
        return unsafe {
            let word: u64 = std::mem::transmute_copy(&value);
            std::arch::asm!("rep stosq", inout("rdi") first => _, inout("rcx") length => _, in("rax") word);
        };
    }
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts_mut(first.cast(), length) }.fill(std::mem::MaybeUninit::new(value));
}

fn is_too_many_files(error: &io::Error) -> bool {
    matches!(error.raw_os_error(), Some(libc::EMFILE | libc::ENFILE))
}

/// The physical memory, or the share of it that a container or a service is given.
fn machine_memory() -> usize {
    static MEMORY: OnceLock<usize> = OnceLock::new();
    *MEMORY.get_or_init(|| {
        // SAFETY: `sysconf` only reads a setting.
        let setting = |name| usize::try_from(unsafe { libc::sysconf(name) }).unwrap_or(usize::MAX);
        let physical = setting(libc::_SC_PHYS_PAGES).saturating_mul(setting(libc::_SC_PAGESIZE));
        physical.min(cgroup::memory_limit(Path::new("/")).unwrap_or(usize::MAX))
    })
}

/// What `ulimit -v` and `ulimit -d` allow.
fn address_space() -> usize {
    let [total, data] = [libc::RLIMIT_AS, libc::RLIMIT_DATA].map(|resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: libc::RLIM_INFINITY };
        // SAFETY: `limit` is valid for writing. If the call fails it keeps saying that there is no limit.
        unsafe { libc::getrlimit(resource, &mut limit) };
        usize::try_from(limit.rlim_cur).unwrap_or(usize::MAX)
    });
    total.min(data)
}

/// The GNU allocator would reserve 64 MB of address space for each new thread, and grow it a page at a time.
fn share_one_allocator_arena() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: this only changes a setting of the allocator, under the allocator's own lock.
    unsafe {
        libc::mallopt(libc::M_ARENA_MAX, 1);
    }
}
