//! Starting processes, limiting them, and hearing Ctrl+C.

use std::io::{self, PipeWriter, Read};
use std::os::unix::process::{CommandExt, ExitStatusExt, parent_id};
use std::panic::{self, AssertUnwindSafe};
use std::process::{self, Command, ExitStatus};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use tpd_base::status;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Has Linux kill the process that `command` starts when the thread that starts it ends, however that happens.
/// Elsewhere the process only sees its pipes close.
pub fn end_with_parent(command: &mut Command) -> &mut Command {
    let parent = process::id();
    // SAFETY: the closure makes two system calls, and neither allocates nor takes a lock.
    unsafe { command.pre_exec(move || end_with(parent)) }
}

fn end_with(parent: u32) -> io::Result<()> {
    #[cfg(target_os = "linux")]
    // SAFETY: this only changes a setting of the process.
    succeeded(unsafe { libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong) })?;
    // The parent may have ended before the request was made.
    if parent_id() == parent { Ok(()) } else { Err(io::ErrorKind::BrokenPipe.into()) }
}

/// Keeps a Ctrl+C at this terminal from reaching the process that `command` starts.
pub fn shield_from_interrupts(command: &mut Command) -> &mut Command {
    command.process_group(0)
}

/// Limits all the memory of the process that `command` starts, unless it is limited further already.
pub fn limit_address_space(command: &mut Command, bytes: usize) -> &mut Command {
    // SAFETY: the closure makes system calls, and neither allocates nor takes a lock.
    unsafe { command.pre_exec(move || lower(Resource::AddressSpace, bytes)) }
}

/// No file that this process writes can grow past `bytes`, and a crash leaves none.
pub fn limit_file_size(bytes: usize) -> io::Result<()> {
    lower(Resource::FileSize, bytes).and_then(|()| lower(Resource::CoreDump, 0))
}

enum Resource {
    AddressSpace,
    FileSize,
    CoreDump,
}

fn lower(resource: Resource, bytes: usize) -> io::Result<()> {
    let resource = match resource {
        Resource::AddressSpace => libc::RLIMIT_AS,
        Resource::FileSize => libc::RLIMIT_FSIZE,
        Resource::CoreDump => libc::RLIMIT_CORE,
    };
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: `limit` is valid for writing.
    succeeded(unsafe { libc::getrlimit(resource, &mut limit) })?;
    limit.rlim_cur = limit.rlim_cur.min(bytes as libc::rlim_t);
    // SAFETY: `limit` is valid for reading.
    succeeded(unsafe { libc::setrlimit(resource, &limit) })
}

/// Ends this process once it has used `time` more of the processor. `None` lifts the limit.
pub fn limit_processor_time(time: Option<Duration>) -> io::Result<()> {
    let value = |time: Duration| libc::timeval { tv_sec: time.as_secs() as _, tv_usec: time.subsec_micros() as _ };
    // Zero stops the timer.
    let time = time.map_or(Duration::ZERO, |time| time.max(Duration::from_micros(1)));
    let timer = libc::itimerval { it_interval: value(Duration::ZERO), it_value: value(time) };
    // SAFETY: the default action installs no handler, and `timer` is valid for reading.
    succeeded(unsafe {
        libc::signal(libc::SIGPROF, libc::SIG_DFL);
        libc::setitimer(libc::ITIMER_PROF, &timer, null_mut())
    })
}

/// Whether [`limit_processor_time`] ended the process.
pub fn ran_out_of_time(status: ExitStatus) -> bool {
    status.signal() == Some(libc::SIGPROF)
}

/// Does `work` in a copy of this process, and gives what that wrote to the pipe and how it ended.
///
/// # Safety
/// Every other thread of the process is idle and holds no lock. The copy has only the calling thread, so what another
/// was changing would stay half changed there, and what it had locked would stay locked.
pub unsafe fn in_copy_of_process(work: impl FnOnce(PipeWriter) -> u8) -> io::Result<(Vec<u8>, ExitStatus)> {
    let (mut reader, writer) = io::pipe()?;
    let parent = process::id();
    // SAFETY: the caller vouches for the other threads, and the copy never returns into the code of the caller.
    let copy = unsafe { libc::fork() };
    succeeded(copy)?;
    if copy == 0 {
        let outcome = end_with(parent).ok().and_then(|()| panic::catch_unwind(AssertUnwindSafe(|| work(writer))).ok());
        process::exit(outcome.unwrap_or(status::INTERNAL_ERROR).into());
    }
    drop(writer);
    let (mut written, mut status) = (Vec::new(), 0);
    reader.read_to_end(&mut written)?;
    // SAFETY: `status` is valid for writing.
    succeeded(unsafe { libc::waitpid(copy, &mut status, 0) })?;
    Ok((written, ExitStatus::from_raw(status)))
}

/// From now on Ctrl+C does not end the process, but makes [`is_interrupted`] true. An earlier one is forgotten.
pub fn catch_interrupts() {
    IS_INTERRUPTED.store(false, Ordering::Relaxed);
    interrupt_on(libc::SIGINT);
}

/// Like [`catch_interrupts`], and `kill` or a closed terminal counts as Ctrl+C. One that is ignored, as under `nohup`,
/// stays so.
pub fn catch_requests_to_end() {
    catch_interrupts();
    for signal in [libc::SIGTERM, libc::SIGHUP] {
        // SAFETY: ignoring a signal installs no handler.
        if unsafe { libc::signal(signal, libc::SIG_IGN) } != libc::SIG_IGN {
            interrupt_on(signal);
        }
    }
}

fn interrupt_on(signal: libc::c_int) {
    extern "C" fn note(_: libc::c_int) {
        IS_INTERRUPTED.store(true, Ordering::Relaxed);
    }
    // SAFETY: the handler only stores to an atomic.
    unsafe { libc::signal(signal, note as *const () as libc::sighandler_t) };
}

pub fn is_interrupted() -> bool {
    IS_INTERRUPTED.load(Ordering::Relaxed)
}

/// Waits until standard input has something to read, and says so, or until Ctrl+C.
pub fn wait_for_keyboard() -> bool {
    /// The signal may go to another thread, and so not end the wait.
    const MILLISECONDS_BETWEEN_LOOKS: libc::c_int = 50;
    let mut keyboard = libc::pollfd { fd: libc::STDIN_FILENO, events: libc::POLLIN, revents: 0 };
    // SAFETY: `keyboard` is one valid entry.
    while !is_interrupted() && unsafe { libc::poll(&mut keyboard, 1, MILLISECONDS_BETWEEN_LOOKS) } <= 0 {}
    !is_interrupted()
}

fn succeeded(result: libc::c_int) -> io::Result<()> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}
