//! Reads numbers, characters and lines.
//!
//! A value is taken from the reader only once all of it has arrived. So a read that finds the keyboard empty halfway
//! can simply be made again later.

use std::io::ErrorKind;

use super::fault::{IoError, IoFault, Wait, reason};
use super::name::Name;
use super::numeral::{self, Misread};
use super::reader::{Bookmark, Reader, Run};
use super::writer::Writer;
use crate::character::is_blank;
use crate::message::{Bilingual, phrase};
use crate::shorten::quotable;

/// Any integer of this many digits fits in 64 bits.
const SAFE_DIGITS: usize = 18;

pub(super) struct Scanner<'a> {
    pub name: &'a Name,
    pub reader: &'a mut Reader,
    /// Flushed before asking for input, so that a prompt is seen and what was written can be read back.
    pub writer: Option<&'a mut Writer>,
    /// Whether this read has met the end of the input. Asking again would make it wait for a second end.
    pub has_met_end: bool,
}

impl<'a> Scanner<'a> {
    pub fn finds_end(mut self) -> Result<bool, IoError> {
        Ok(self.peek(0)?.is_none())
    }

    pub fn character(mut self) -> Result<char, IoError> {
        let character = self.peek(0)?.ok_or_else(|| self.ended("bir karakter", "a character"))?;
        self.reader.skip(character.len_utf8());
        Ok(character)
    }

    pub fn line(mut self) -> Result<&'a str, IoError> {
        let length = self.end_of(Run::Line, 0)?;
        let has_line_end = length < self.reader.unread().len();
        if length == 0 && !has_line_end {
            return Err(self.ended("bir satır", "a line"));
        }
        Ok(&self.reader.take(length + usize::from(has_line_end))[..length])
    }

    #[inline]
    pub fn integer(mut self, is_natural: bool) -> Result<i64, IoError> {
        if let Some((value, length)) = plain_integer(self.reader.unread()).filter(|found| !is_natural || found.0 >= 0) {
            self.take_number(length)?;
            return Ok(value);
        }
        self.number(
            |word| numeral::integer(word, is_natural),
            |source, found| match is_natural {
                true => IoFault::NotANatural { source, found },
                false => IoFault::NotAnInteger { source, found },
            },
        )
    }

    pub fn real(mut self) -> Result<f64, IoError> {
        self.number(numeral::real, |source, found| IoFault::NotAReal { source, found })
    }

    fn number<T>(
        &mut self,
        parse: impl Fn(&str) -> Result<T, Misread>,
        malformed: impl FnOnce(Bilingual<String>, String) -> IoFault,
    ) -> Result<T, IoError> {
        while let Some(blank) = self.peek(0)?.filter(|&character| is_blank(character)) {
            self.reader.skip(blank.len_utf8());
        }
        if self.reader.unread().is_empty() {
            return Err(self.ended("bir sayı", "a number"));
        }
        let length = self.end_of(Run::Word, 0)?;
        let word = self.reader.look_at(length);
        let parsed = parse(word).map_err(|misread| {
            let (source, found) = (self.name.as_source(), quotable(word, 40));
            match misread {
                Misread::Malformed => malformed(source, found),
                Misread::OutOfRange => IoFault::NumberOutOfRange { source, found },
            }
        })?;
        self.take_number(length)?;
        Ok(parsed)
    }

    /// Takes a number of this length, the blanks after it and one line end; in a file, also blank space that nothing
    /// else follows.
    #[inline]
    fn take_number(&mut self, length: usize) -> Result<(), IoError> {
        if let [b' ' | b'\n', b'!'..=b'~', ..] = self.reader.unread()[length..] {
            self.reader.skip(length + 1);
            return Ok(());
        }
        let end = self.end_of(Run::BlanksInLine, length)?;
        self.reader.skip(end + usize::from(self.reader.unread().get(end) == Some(&b'\n')));
        if matches!(self.name, Name::Path(_)) {
            let blanks = self.end_of(Run::Blanks, 0)?;
            if blanks == self.reader.unread().len() {
                self.reader.skip(blanks);
            }
        }
        Ok(())
    }

    /// Where the run that starts `start` bytes into the unread text ends.
    #[inline(always)]
    fn end_of(&mut self, run: Run, start: usize) -> Result<usize, IoError> {
        let belongs = |character: char| match run {
            Run::Line => character != '\n',
            Run::Word => !is_blank(character),
            Run::Blanks => is_blank(character),
            Run::BlanksInLine => character != '\n' && is_blank(character),
        };
        let mut end = self.reader.known_end(run, start);
        loop {
            let passes = |byte: &&u8| byte.is_ascii() && belongs(char::from(**byte));
            end += self.reader.unread()[end..].iter().take_while(passes).count();
            match self.peek(end).inspect_err(|_| self.reader.set_bookmark(Bookmark { run, start, end }))? {
                Some(character) if belongs(character) => end += character.len_utf8(),
                _ => return Ok(end),
            }
        }
    }

    #[inline]
    fn peek(&mut self, offset: usize) -> Result<Option<char>, IoError> {
        match self.reader.unread().get(offset) {
            Some(&byte) if byte.is_ascii() => return Ok(Some(char::from(byte))),
            Some(_) => {}
            None if self.has_met_end => {}
            None => self.fetch()?,
        }
        Ok(self.reader.character_at(offset))
    }

    #[cold]
    fn fetch(&mut self) -> Result<(), IoError> {
        if let Some(writer) = &mut self.writer {
            writer.flush().map_err(|error| self.name.write_failed(error))?;
        }
        match self.reader.fetch() {
            Ok(has_more) => {
                self.has_met_end = !has_more;
                Ok(())
            }
            Err(error) if error.kind() == ErrorKind::WouldBlock && matches!(self.name, Name::Console) => {
                Err(IoError::Blocked(Wait::Input))
            }
            Err(error) => Err(IoFault::ReadFailed { source: self.name.as_source(), reason: reason(&error) }.into()),
        }
    }

    #[cold]
    fn ended(&self, turkish: &str, english: &str) -> IoError {
        let wanted = phrase(turkish, english);
        match self.name {
            Name::Console => IoFault::EndOfInput { wanted }.into(),
            Name::Path(path) => IoFault::EndOfFile { path: path.clone(), wanted }.into(),
        }
    }
}

/// The value and the length of a short integer at the very start of `bytes`, if its end is in sight.
#[inline]
fn plain_integer(bytes: &[u8]) -> Option<(i64, usize)> {
    let sign_length = usize::from(bytes.first() == Some(&b'-'));
    let mut value = 0;
    for (count, &byte) in bytes[sign_length..].iter().enumerate() {
        match byte {
            b'0'..=b'9' if count < SAFE_DIGITS => value = value * 10 + i64::from(byte - b'0'),
            b' ' | b'\n' if count > 0 => {
                return Some((if sign_length == 1 { -value } else { value }, sign_length + count));
            }
            _ => break,
        }
    }
    None
}
