//! Everything outside the program: the screen, the keyboard, files, and the messages.

use rustc_hash::FxHashSet;
use tpd_base::builtin::Environment;
use tpd_base::character::rank;
use tpd_base::fault::Fault;
use tpd_base::fault::trace::Frame;
use tpd_base::io::{CONSOLE, IoError};
use tpd_base::message::{Language, Report};
use tpd_base::source::{SourceFile, Span};
use tpd_base::types::{TypeId, Types};

use crate::interpreter::stop::Outcome;
use crate::interpreter::value::Value;
use crate::interpreter::value::text::{Speller, Text};

pub struct World<'a> {
    pub environment: &'a mut Environment,
    pub(super) speller: Speller,
    files: &'a [SourceFile],
    language: Language,
    warned: FxHashSet<Span>,
}

impl<'a> World<'a> {
    pub fn new(environment: &'a mut Environment, files: &'a [SourceFile], language: Language) -> Self {
        Self { environment, speller: Speller::default(), files, language, warned: FxHashSet::default() }
    }

    /// Flushes the screen and the files, and reports it if that fails. Gives whether it went well.
    pub fn flush(&mut self) -> bool {
        let outcome = self.environment.io.flush_all();
        self.went_well(outcome)
    }

    /// The same for what is left to do after the last message, such as saving the drawing.
    pub fn finish(&mut self) -> bool {
        let outcome = self.environment.finish(|| (&self.files[0].name, self.language));
        self.went_well(outcome)
    }

    fn went_well(&self, outcome: Result<(), IoError>) -> bool {
        let Err(IoError::Fault(fault)) = outcome else { return true };
        self.show(&Report::new(&*fault, None, self.language));
        false
    }

    /// Flushes, and reports what stopped the program in these frames. Gives whether all went well.
    pub fn conclude<'p>(&mut self, outcome: Outcome<()>, frames: impl Iterator<Item = Frame<'p>> + Clone) -> bool {
        let is_flushed = self.flush();
        let stopped = outcome.err().and_then(|stop| stop.report(frames, self.files, self.language));
        stopped.iter().for_each(|report| self.show(report));
        self.finish() && stopped.is_none() && is_flushed
    }

    fn show(&self, report: &Report) {
        self.environment.io.host().console().report(report, self.files, self.language);
    }

    /// Gives a warning, unless this place in the source has had one.
    pub(super) fn warn(&mut self, warning: &Fault, span: Span) -> Outcome<()> {
        if self.warned.insert(span) {
            self.environment.io.flush_screen()?;
            self.show(&Report::new(warning, Some(span), self.language));
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn write(&mut self, file: u64, value: &Value, types: &Types) -> Outcome<()> {
        Ok(match *value {
            Value::Integer(integer) => self.environment.io.write_integer(file, integer),
            _ => self.environment.io.write(file, self.speller.spell(value, types)?),
        }?)
    }

    /// Writes a value and a line end to the screen, or nothing if there is no value.
    pub(super) fn write_result(&mut self, value: &Value, types: &Types) -> Outcome<()> {
        if !value.is_unset() {
            self.write(CONSOLE, value, types)?;
            self.environment.io.write(CONSOLE, "\n")?;
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn read(&mut self, file: &Value, ty: TypeId) -> Outcome<Value> {
        let file = file.file();
        Ok(match ty {
            TypeId::REAL => Value::Real(self.environment.io.read_real(file)?),
            TypeId::CHARACTER => Value::Character(rank(self.environment.io.read_character(file)?)),
            TypeId::TEXT => Text::new(self.environment.io.read_line(file)?)?.into(),
            TypeId::NATURAL => Value::Integer(self.environment.io.read_natural(file)?),
            _ => Value::Integer(self.environment.io.read_integer(file)?),
        })
    }
}
