//! The language server. It knows a language only by its diagnostics, its vocabulary and its outline.

mod completion;
mod diagnostics;
mod document;
mod formatting;
mod hover;
mod navigation;
mod rename;
mod requests;
mod semantic_tokens;
mod server;
mod symbols;
mod transport;

use std::io::{self, BufReader, Read, Write};
use std::sync::mpsc;
use std::thread;

use tpd_base::message::Language;

use self::server::Server;

/// Serves one editor until it leaves, and tells whether it asked for a shutdown first. It needs the compiler's stack.
pub fn serve(input: impl Read + Send + 'static, output: impl Write, language: Language) -> io::Result<bool> {
    let (sender, arrivals) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        let mut input = BufReader::new(input);
        while transport::read(&mut input).is_some_and(|arrival| sender.send(arrival).is_ok()) {}
    })?;
    let mut server = Server::new(output, language);
    while let Ok(first) = arrivals.recv() {
        // Changes that arrived while the server was busy are checked once, after the last of them.
        for arrival in [first].into_iter().chain(arrivals.try_iter()) {
            if server.receive(arrival)?.is_break() {
                return Ok(server.is_shut_down());
            }
        }
        server.publish_diagnostics()?;
    }
    Ok(server.is_shut_down())
}
