//! The screen, the keyboard and files, as a running program sees them.

mod channel;
mod confinement;
mod decode;
mod fault;
mod path;
mod reader;
mod scanner;
#[cfg(test)]
mod tests;
mod writer;

pub use decode::decode;
pub use fault::{IoError, IoFault, quotable, reason};
pub use path::{locate, readable_name};

use std::io::{IsTerminal, Read, Write};

use channel::Channel;
use confinement::Confinement;
use reader::Reader;
use writer::Writer;

/// The file that stands for the screen and the keyboard. An opened file is a positive number that is never reused.
pub const CONSOLE: u64 = 0;

/// Everything outside a running program. Its owner ends with [`flush_all`](Self::flush_all), also after an error.
pub struct Io {
    console: Channel,
    /// The open files, in order of their numbers.
    files: Vec<(u64, Channel)>,
    last_file: u64,
    confinement: Option<Confinement>,
}

impl Io {
    /// With `flushes_lines`, each line reaches the screen as soon as it is complete.
    pub fn new(keyboard: impl Read + Send + 'static, screen: impl Write + Send + 'static, flushes_lines: bool) -> Self {
        Self::with_console(Reader::new(Box::new(keyboard)), Writer::new(Box::new(screen), flushes_lines, None))
    }

    /// Each text reaches the screen as soon as it is written, in whole characters.
    pub fn unbuffered(keyboard: impl Read + Send + 'static, screen: impl Write + Send + 'static) -> Self {
        Self::with_console(Reader::new(Box::new(keyboard)), Writer::unbuffered(Box::new(screen)))
    }

    fn with_console(keyboard: Reader, screen: Writer) -> Self {
        let console = Channel::console(keyboard, screen);
        Self { console, files: Vec::new(), last_file: CONSOLE, confinement: None }
    }

    /// Lets the program open files only inside the current folder, and make only a few.
    pub fn confined(self) -> Self {
        Self { confinement: Some(Confinement::default()), ..self }
    }

    /// Over the standard input and output of the process.
    pub fn standard() -> Self {
        crate::system::report_failed_writes();
        Self::new(std::io::stdin(), std::io::stdout(), std::io::stdout().is_terminal())
    }

    pub fn open(&mut self, path: &str, mode: &str) -> Result<u64, IoError> {
        // A program that forgot to close a file still finds what it wrote there.
        self.files.iter_mut().try_for_each(|(_, channel)| channel.flush())?;
        let channel = match &mut self.confinement {
            Some(confinement) => confinement.open(path, mode)?,
            None => Channel::open(path, mode)?,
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
