//! The screen, the keyboard and files, as a running program sees them.

mod channel;
mod confinement;
mod fault;
pub mod keys;
mod name;
pub(crate) mod numeral;
mod reader;
mod scanner;
#[cfg(test)]
mod tests;
mod writer;

pub use fault::{IoError, IoFault, Wait, reason};

use std::io::{self, Read, Write};
use std::sync::Arc;

use channel::Channel;
use confinement::Confinement;
use reader::Reader;
use writer::Writer;

use crate::host::Host;

/// The file that stands for the screen and the keyboard. An opened file is a positive number that is never reused.
pub const CONSOLE: u64 = 0;

/// The console and the open files of a running program. Its owner ends with [`flush_all`](Self::flush_all), also after an error.
pub struct Io {
    host: Arc<dyn Host>,
    console: Channel,
    /// The open files, in order of their numbers.
    files: Vec<(u64, Channel)>,
    last_file: u64,
    confinement: Option<Confinement>,
}

impl Io {
    pub fn new(host: Arc<dyn Host>) -> Self {
        let keyboard = Reader::new(Box::new(ConsoleStream(host.clone())), host.heap_limit());
        let screen = Writer::new(Box::new(ConsoleStream(host.clone())), host.console().buffering(), None);
        let console = Channel::console(keyboard, screen);
        let confinement = host.is_confined().then(Confinement::default);
        Self { host, console, files: Vec::new(), last_file: CONSOLE, confinement }
    }

    pub fn host(&self) -> &dyn Host {
        &*self.host
    }

    pub fn open(&mut self, path: &str, mode: &str) -> Result<u64, IoError> {
        // A program that forgot to close a file still finds what it wrote there.
        self.files.iter_mut().try_for_each(|(_, channel)| channel.flush())?;
        let channel = match &mut self.confinement {
            Some(confinement) => confinement.open(&*self.host, path, mode)?,
            None => Channel::open(&*self.host, path, mode)?,
        };
        self.last_file += 1;
        self.files.push((self.last_file, channel));
        Ok(self.last_file)
    }

    pub fn close(&mut self, file: u64) -> Result<(), IoError> {
        let position = self.position(file)?;
        self.files.remove(position).1.flush()
    }

    pub fn at_end(&mut self, file: u64) -> Result<bool, IoError> {
        self.channel(file)?.scanner()?.finds_end()
    }

    #[inline]
    pub fn read_integer(&mut self, file: u64) -> Result<i64, IoError> {
        self.channel(file)?.scanner()?.integer(false)
    }

    #[inline]
    pub fn read_natural(&mut self, file: u64) -> Result<i64, IoError> {
        self.channel(file)?.scanner()?.integer(true)
    }

    pub fn read_real(&mut self, file: u64) -> Result<f64, IoError> {
        self.channel(file)?.scanner()?.real()
    }

    pub fn read_character(&mut self, file: u64) -> Result<char, IoError> {
        self.channel(file)?.scanner()?.character()
    }

    /// The rest of the line, without its end.
    pub fn read_line(&mut self, file: u64) -> Result<&str, IoError> {
        self.channel(file)?.scanner()?.line()
    }

    #[inline]
    pub fn write(&mut self, file: u64, text: &str) -> Result<(), IoError> {
        self.channel(file)?.write(text)
    }

    #[inline]
    pub fn write_integer(&mut self, file: u64, value: i64) -> Result<(), IoError> {
        self.write(file, itoa::Buffer::new().format(value))
    }

    #[inline]
    pub fn write_character(&mut self, file: u64, character: char) -> Result<(), IoError> {
        self.write(file, character.encode_utf8(&mut [0; 4]))
    }

    /// Called before a message is shown, so that it follows the output that came before it.
    pub fn flush_screen(&mut self) -> Result<(), IoError> {
        self.console.flush()
    }

    /// Flushes every open file and the screen, even if some fail, and gives the first failure.
    pub fn flush_all(&mut self) -> Result<(), IoError> {
        let mut outcome = Ok(());
        for channel in self.files.iter_mut().map(|(_, channel)| channel).chain([&mut self.console]) {
            outcome = outcome.and(channel.flush());
        }
        outcome
    }

    #[inline]
    fn channel(&mut self, file: u64) -> Result<&mut Channel, IoError> {
        if file == CONSOLE {
            return Ok(&mut self.console);
        }
        let position = self.position(file)?;
        Ok(&mut self.files[position].1)
    }

    fn position(&self, file: u64) -> Result<usize, IoError> {
        self.files.binary_search_by_key(&file, |&(number, _)| number).map_err(|_| IoFault::FileClosed.into())
    }
}

/// Lets the host's console be read and written like a file.
struct ConsoleStream(Arc<dyn Host>);

impl Read for ConsoleStream {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.console().read(buffer)
    }
}

impl Write for ConsoleStream {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.console().write(bytes).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
