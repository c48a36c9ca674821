//! Joins a socket to a `tpdc` process of its own, which lives exactly as long as the socket.

use std::io;
use std::process::Stdio;
use std::sync::Arc;
use std::time::Duration;

use axum::extract::ws::{Message, WebSocket, WebSocketUpgrade};
use axum::response::Response;
use tokio::io::{AsyncBufReadExt, AsyncReadExt, AsyncWriteExt, BufReader};
use tokio::process::{ChildStdin, ChildStdout, Command};
use tokio::sync::{OwnedSemaphorePermit, Semaphore, mpsc};
use tokio::time::{Instant, MissedTickBehavior, interval_at, timeout};
use tpd_runtime::system;

use super::refusal::Refusal;
use super::{LARGEST_REQUEST, Shared};

const PING_INTERVAL: Duration = Duration::from_secs(10);
const MOST_UNANSWERED_PINGS: u32 = 3;
/// How long a page may leave a frame untaken.
const PATIENCE: Duration = Duration::from_secs(40);
/// How many bytes may wait for a process that is not reading.
const LARGEST_BACKLOG: usize = 2 * LARGEST_REQUEST;

/// How messages are told apart on a process's pipes.
#[derive(Clone, Copy)]
pub enum Framing {
    Lines,
    /// The language server protocol's `Content-Length`.
    Headers,
}

/// Bytes on their way to the process, with their share of the backlog.
type Parcel = (String, OwnedSemaphorePermit);

pub fn connect(
    shared: &Shared,
    upgrade: WebSocketUpgrade,
    arguments: &[&str],
    framing: Framing,
) -> Result<Response, Refusal> {
    let room = shared.reserve_process()?;
    let mut command = Command::new(&shared.compiler);
    command.args(arguments).current_dir(shared.folder.path()).stdin(Stdio::piped()).stdout(Stdio::piped());
    system::end_with_parent(command.kill_on_drop(true).as_std_mut());
    let mut process = command.spawn()?;
    let (input, output) = process.stdin.take().zip(process.stdout.take()).expect("both are piped");

    let upgrade = upgrade.max_message_size(LARGEST_REQUEST).max_frame_size(LARGEST_REQUEST);
    Ok(upgrade.on_upgrade(move |mut socket| async move {
        // The pipes have tasks of their own, so that a full one never hides the closing of the socket.
        let (to_process, parcels) = mpsc::unbounded_channel();
        let (messages, from_process) = mpsc::channel(1);
        tokio::spawn(feed(input, parcels));
        tokio::spawn(listen(output, framing, messages));
        relay(&mut socket, framing, to_process, from_process).await;
        // These fail only if the process or the socket has ended already.
        let _ = process.kill().await;
        drop(room);
        let _ = timeout(PATIENCE, socket.send(Message::Close(None))).await;
    }))
}

/// Passes messages both ways until either side ends or stops answering.
async fn relay(
    socket: &mut WebSocket,
    framing: Framing,
    to_process: mpsc::UnboundedSender<Parcel>,
    mut from_process: mpsc::Receiver<String>,
) -> Option<()> {
    let backlog = Arc::new(Semaphore::new(LARGEST_BACKLOG));
    let mut pings = interval_at(Instant::now() + PING_INTERVAL, PING_INTERVAL);
    pings.set_missed_tick_behavior(MissedTickBehavior::Delay);
    let mut unanswered = 0;
    loop {
        let outgoing = tokio::select! {
            frame = socket.recv() => {
                unanswered = 0;
                match frame?.ok()? {
                    Message::Text(text) => {
                        let bytes = framing.wrap(&text);
                        let share = Arc::clone(&backlog).try_acquire_many_owned(bytes.len() as u32).ok()?;
                        // A process that has stopped reading may still have something to say.
                        let _ = to_process.send((bytes, share));
                    }
                    Message::Ping(_) | Message::Pong(_) => {}
                    Message::Binary(_) | Message::Close(_) => return None,
                }
                continue;
            }
            message = from_process.recv() => Message::text(message?),
            _ = pings.tick() => {
                unanswered += 1;
                (unanswered <= MOST_UNANSWERED_PINGS).then(|| Message::Ping(Default::default()))?
            }
        };
        timeout(PATIENCE, socket.send(outgoing)).await.ok()?.ok()?;
    }
}

async fn feed(mut input: ChildStdin, mut parcels: mpsc::UnboundedReceiver<Parcel>) -> io::Result<()> {
    while let Some((bytes, _share)) = parcels.recv().await {
        input.write_all(bytes.as_bytes()).await?;
    }
    Ok(())
}

async fn listen(output: ChildStdout, framing: Framing, messages: mpsc::Sender<String>) -> Option<()> {
    let mut output = BufReader::new(output);
    loop {
        messages.send(framing.read(&mut output).await?).await.ok()?;
    }
}

impl Framing {
    fn wrap(self, message: &str) -> String {
        match self {
            // JSON has line ends only between its tokens, where a space means the same.
            Self::Lines => message.replace('\n', " ") + "\n",
            Self::Headers => format!("Content-Length: {}\r\n\r\n{message}", message.len()),
        }
    }

    async fn read(self, output: &mut BufReader<ChildStdout>) -> Option<String> {
        let mut length = None;
        loop {
            let line = (&mut *output).lines().next_line().await.ok()??;
            match self {
                Self::Lines => return Some(line),
                Self::Headers if line.is_empty() => break,
                Self::Headers => length = length.or_else(|| line.strip_prefix("Content-Length: ")?.parse().ok()),
            }
        }
        let mut message = String::new();
        output.take(length?).read_to_string(&mut message).await.ok()?;
        Some(message)
    }
}
