//! The server of `tpdc ide`. `docs/ide-internals.md` describes what it answers and how it is guarded.

mod bridge;
mod document;
mod exercise;
mod folder;
mod guard;
pub mod messages;
mod page;
mod refusal;
mod routes;
mod session;

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use axum::http::StatusCode;
use axum::serve::ListenerExt;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tpd_base::host::readable_name;
use tpd_base::io::reason;
use tpd_base::message::{Bilingual, Language, phrase};

use self::folder::Folder;
use self::messages::Obstacle;
use self::page::Page;
use self::refusal::Refusal;
use self::session::Session;
use crate::platform;
use crate::source::MAXIMUM_MEBIBYTES;

/// The size of the largest body or frame: the largest program, with room for JSON's escapes.
const LARGEST_REQUEST: usize = (MAXIMUM_MEBIBYTES as usize + 4) << 20;

/// How many language servers, running programs and checks of exercises there may be at once.
const MOST_PROCESSES: usize = 32;

/// What every request may use.
struct Shared {
    folder: Folder,
    page: Page,
    session: Session,
    /// Good for one visit, which it sends on to the address with the token.
    ticket: Mutex<Option<String>>,
    language: Language,
    compiler: PathBuf,
    room_for_processes: Arc<Semaphore>,
}

impl Shared {
    /// Room for one more process, which is given back when the permit is dropped.
    fn reserve_process(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        let why =
            self.language.pick(["Aynı anda çok fazla program çalışıyor.", "Too many programs are running at once."]);
        let permit = Arc::clone(&self.room_for_processes).try_acquire_owned();
        permit.map_err(|_| Refusal::Failed { status: StatusCode::SERVICE_UNAVAILABLE, detail: why.into() })
    }
}

/// A server that has its port, so that a browser can already be sent to it.
pub struct Server {
    listener: TcpListener,
    shared: Shared,
}

impl Server {
    /// `port` is as the user wrote it. Without one, the folder's last port is tried first.
    pub fn new(folder: &Path, port: Option<&str>, language: Language) -> Result<Self, Obstacle> {
        let folder = Folder::open(folder)
            .map_err(|error| Obstacle::FolderUnusable { path: readable_name(folder), reason: reason(&error) })?;
        let unusable = |reason| Obstacle::PortUnusable { port: port.unwrap_or("0").to_owned(), reason };
        let wanted = port.map(str::parse).transpose().map_err(|_| {
            unusable(phrase("port, en çok 65535 olan bir sayıdır", "a port is a number no larger than 65535"))
        })?;
        let page = Page::find()?;
        Self::listen(folder, page, wanted, language).map_err(|error| unusable(network_reason(&error)))
    }

    fn listen(folder: Folder, page: Page, wanted: Option<u16>, language: Language) -> io::Result<Self> {
        let mut session = Session::recall(&folder)?;
        let bind = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
        let listener = wanted.map_or_else(|| bind(session.port).or_else(|_| bind(0)), bind)?;
        session.port = listener.local_addr()?.port();
        // Failing to save the session is harmless: an open page then just cannot reconnect after a restart.
        let _ = session.remember(&folder);
        let ticket = Mutex::new(Some(session::secret()?));
        let (compiler, room_for_processes) = (std::env::current_exe()?, Arc::new(Semaphore::new(MOST_PROCESSES)));
        Ok(Self { listener, shared: Shared { folder, page, session, ticket, language, compiler, room_for_processes } })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/#token={}", self.shared.session.port, self.shared.session.token)
    }

    /// An address that works once. The browser is started with it, because every user can read a command line.
    pub fn invitation(&self) -> String {
        let ticket = self.shared.ticket.lock().ok().and_then(|ticket| ticket.clone()).unwrap_or_default();
        format!("http://127.0.0.1:{}/open/{ticket}", self.shared.session.port)
    }

    /// Serves until the process is interrupted or told to end.
    pub fn serve(self) -> Result<(), Obstacle> {
        let port = self.shared.session.port.to_string();
        let serving = async {
            self.listener.set_nonblocking(true)?;
            // Small frames, such as a line of output, are sent at once instead of being gathered into packets.
            let listener =
                tokio::net::TcpListener::from_std(self.listener)?.tap_io(|stream| drop(stream.set_nodelay(true)));
            tokio::select! {
                // The signals are caught before the first request is answered.
                biased;
                outcome = platform::request_to_end() => outcome,
                outcome = axum::serve(listener, routes::router(Arc::new(self.shared))).into_future() => outcome,
            }
        };
        // One thread: a save is never interleaved with another, and every socket's process is a child of this thread.
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
        let outcome = runtime.and_then(|runtime| runtime.block_on(serving));
        outcome.map_err(|error| Obstacle::PortUnusable { port, reason: network_reason(&error) })
    }
}

fn network_reason(error: &io::Error) -> Bilingual<String> {
    match error.kind() {
        io::ErrorKind::AddrInUse => phrase("onu başka bir program kullanıyor", "another program is using it"),
        _ => reason(error),
    }
}
