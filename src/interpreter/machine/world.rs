//! Everything outside the program: the screen, the keyboard, files, and the messages on standard error.

use std::io::Write;

use rustc_hash::FxHashSet;
use tpd_runtime::host::Observer;
use tpd_runtime::io::{CONSOLE, Io, IoError};
use tpd_runtime::message::trace::Frame;
use tpd_runtime::message::{Fault, Language, Report, present, wants_colour};
use tpd_runtime::rules::character::{from_rank, rank};
use tpd_runtime::source::{SourceFile, Span};
use tpd_runtime::types::{TypeId, Types};

use crate::interpreter::stop::Outcome;
use crate::interpreter::value::Value;
use crate::interpreter::value::text::{Speller, Text};

pub struct World<'a> {
    pub(super) io: &'a mut Io,
    /// Without one, messages go to standard error.
    observer: Option<Box<dyn Observer>>,
    pub(super) speller: Speller,
    files: &'a [SourceFile],
    language: Language,
    warned: FxHashSet<Span>,
}

impl<'a> World<'a> {
    pub fn new(
        io: &'a mut Io,
        observer: Option<Box<dyn Observer>>,
        files: &'a [SourceFile],
        language: Language,
    ) -> Self {
        Self { io, observer, speller: Speller::default(), files, language, warned: FxHashSet::default() }
    }

    /// Flushes the screen and the files, and reports it if that fails. Gives whether it went well.
    pub fn flush(&mut self) -> bool {
        let Err(IoError::Fault(fault)) = self.io.flush_all() else { return true };
        self.show(&Report::new(&*fault, None, self.language));
        false
    }

    /// Flushes, and reports what stopped the program in these frames. Gives whether all went well.
    pub fn conclude<'p>(&mut self, outcome: Outcome<()>, frames: impl Iterator<Item = Frame<'p>> + Clone) -> bool {
        let is_flushed = self.flush();
        let stopped = outcome.err().and_then(|stop| stop.report(frames, self.files, self.language));
        stopped.inspect(|report| self.show(report)).is_none() && is_flushed
    }

    fn show(&self, report: &Report) {
        if let Some(observer) = &self.observer {
            return observer.report(report);
        }
        // If this fails there is nowhere left to say so.
        let _ = std::io::stderr().write_all(present(report, self.files, self.language, wants_colour()).as_bytes());
    }

    /// Gives a warning, unless this place in the source has had one.
    pub(super) fn warn(&mut self, warning: &Fault, span: Span) -> Outcome<()> {
        if self.warned.insert(span) {
            self.io.flush_screen()?;
            self.show(&Report::new(warning, Some(span), self.language));
        }
        Ok(())
    }

    pub(super) fn open(&mut self, path: &Value, mode: &Value) -> Outcome<Value> {
        let [path, mode] = [path, mode].map(|text| text.ranks().iter().copied().map(from_rank).collect::<String>());
        Ok(Value::File(self.io.open(&path, &mode)?))
    }

    pub(super) fn close(&mut self, file: &Value) -> Outcome<Value> {
        self.io.close(file.file())?;
        Ok(Value::Unset)
    }

    pub(super) fn at_end(&mut self, file: &Value) -> Outcome<Value> {
        Ok(Value::Boolean(self.io.at_end(file.file())?))
    }

    #[inline(never)]
    pub(super) fn write(&mut self, file: u64, value: &Value, types: &Types) -> Outcome<()> {
        Ok(match *value {
            Value::Integer(integer) => self.io.write_integer(file, integer),
            _ => self.io.write(file, self.speller.spell(value, types)?),
        }?)
    }

    /// Writes a value and a line end to the screen, or nothing if there is no value.
    pub(super) fn write_result(&mut self, value: &Value, types: &Types) -> Outcome<()> {
        if !value.is_unset() {
            self.write(CONSOLE, value, types)?;
            self.io.write(CONSOLE, "\n")?;
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn read(&mut self, file: &Value, ty: TypeId) -> Outcome<Value> {
        let file = file.file();
        Ok(match ty {
            TypeId::REAL => Value::Real(self.io.read_real(file)?),
            TypeId::CHARACTER => Value::Character(rank(self.io.read_character(file)?)),
            TypeId::TEXT => Text::new(self.io.read_line(file)?)?.into(),
            TypeId::NATURAL => Value::Integer(self.io.read_natural(file)?),
            _ => Value::Integer(self.io.read_integer(file)?),
        })
    }
}
