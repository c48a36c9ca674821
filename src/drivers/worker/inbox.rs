//! Reads requests on a thread of its own, so that they are heard whatever the program is doing.

use std::io::{self, BufRead, Cursor, Read, Write};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, TryRecvError, channel, sync_channel};
use std::thread;

use super::outbox::Outbox;
use crate::worker::protocol::{Event, MOST_KEYS, Request, Start};

pub struct Inbox {
    pub start: Start,
    pub keyboard: Keyboard,
    /// The requests that are for the debugger.
    pub orders: Receiver<Request>,
}

impl Inbox {
    /// Waits for the request to start. The process ends as soon as its standard input does.
    pub fn open(outbox: &Arc<Outbox>) -> Self {
        let ((starts, start), (inputs, typed), (commands, orders)) = (channel(), channel(), channel());
        let (presses, keys) = sync_channel(MOST_KEYS);
        let acknowledged = outbox.clone();
        thread::spawn(move || {
            let (mut starts, mut inputs) = (Some(starts), Some(inputs));
            // A send fails only if its receiver has no more use for such requests.
            for line in io::stdin().lock().split(b'\n').map_while(Result::ok) {
                match serde_json::from_slice(&line) {
                    Ok(Request::Start(start)) => match starts.take() {
                        Some(starts) => _ = starts.send(start),
                        None => complain("a worker starts only one program"),
                    },
                    Ok(Request::Input { text }) => _ = inputs.as_ref().map(|inputs| inputs.send(text)),
                    Ok(Request::EndInput) => inputs = None,
                    Ok(Request::Ack) => acknowledged.acknowledge(),
                    Ok(Request::Key { key }) => _ = presses.try_send(key),
                    Ok(order) => _ = commands.send(order),
                    Err(error) => complain(&error.to_string()),
                }
            }
            std::process::exit(0);
        });
        let keyboard = Keyboard { typed, keys, is_listening: false, unread: Cursor::default(), outbox: outbox.clone() };
        Self { start: start.recv().expect("the reader ends only with the process"), keyboard, orders }
    }
}

/// Only the author of a client can cause this, so it is not in the catalogue.
fn complain(reason: &str) {
    let _ = writeln!(io::stderr(), "tpdc worker: ignored a request: {reason}");
}

/// What the user types on the page.
pub struct Keyboard {
    typed: Receiver<String>,
    keys: Receiver<String>,
    is_listening: bool,
    unread: Cursor<String>,
    outbox: Arc<Outbox>,
}

impl Keyboard {
    /// Tells the page that the program is waiting, and waits.
    pub fn wait(&mut self) {
        self.is_listening = false;
        self.outbox.send(&Event::Waiting);
        self.unread = Cursor::new(self.typed.recv().unwrap_or_default());
    }

    /// Tells the page that the program wants single keys, unless it knows.
    pub fn next_key(&mut self) -> Option<String> {
        if !std::mem::replace(&mut self.is_listening, true) {
            self.outbox.send(&Event::Listening);
        }
        self.keys.try_recv().ok()
    }
}

impl Read for Keyboard {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.unread.fill_buf()?.is_empty() {
            match self.typed.try_recv() {
                Ok(text) => self.unread = Cursor::new(text),
                Err(TryRecvError::Empty) => return Err(io::ErrorKind::WouldBlock.into()),
                Err(TryRecvError::Disconnected) => return Ok(0),
            }
        }
        self.unread.read(buffer)
    }
}
