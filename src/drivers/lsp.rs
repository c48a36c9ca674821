//! Carries the language server's messages over a pair of streams, each behind a header that gives its length.
//!
//! It finds the next message after a broken one, where the reader of `lsp_server` would give up.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::sync::mpsc;
use std::thread;

use tpd_base::message::Language;
use tpd_runtime::system::Disk;

use crate::lsp::Server;

const LENGTH_HEADER: &str = "content-length:";

/// Serves one editor until it leaves, and tells whether it asked for a shutdown first. It needs the compiler's stack.
pub fn serve(input: impl Read + Send + 'static, mut output: impl Write, language: Language) -> io::Result<bool> {
    let (sender, arrivals) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let mut input = BufReader::new(input);
        while read(&mut input).is_some_and(|message| sender.send(message).is_ok()) {}
    })?;
    let mut server = Server::new(&Disk, language);
    while let Ok(first) = arrivals.recv() {
        // Changes that arrived while the server was busy are checked once, after the last of them.
        for message in [first].into_iter().chain(arrivals.try_iter()) {
            if let Some(response) = server.receive(&message) {
                write(&mut output, &response)?;
            }
            if server.has_exited() {
                return Ok(server.is_shut_down());
            }
        }
        server.publish_diagnostics().iter().try_for_each(|notification| write(&mut output, notification))?;
    }
    Ok(server.is_shut_down())
}

fn write(output: &mut impl Write, message: &str) -> io::Result<()> {
    write!(output, "Content-Length: {}\r\n\r\n{message}", message.len())?;
    output.flush()
}

/// The body of the next message, or `None` at the end of the input.
fn read(input: &mut impl BufRead) -> Option<Vec<u8>> {
    let length = read_headers(input)?;
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok().filter(|&count| count as u64 == length)?;
    Some(body)
}

/// The length of the next body. Whatever stands before its header is skipped.
fn read_headers(input: &mut impl BufRead) -> Option<u64> {
    let mut length = None;
    loop {
        let mut line = Vec::new();
        input.read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        if let Some((_, number)) = line.rsplit_once(LENGTH_HEADER) {
            length = number.trim().parse().ok();
        } else if line.trim().is_empty() && length.is_some() {
            return length;
        }
    }
}
