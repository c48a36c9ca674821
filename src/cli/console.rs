//! Shows the compiler's messages on standard error.

use std::io::{self, IsTerminal, Write};

use tpd_base::message::{Language, Message, Report, phrase, present};
use tpd_base::source::SourceFile;
use tpd_runtime::system::wants_colour;

use crate::diagnostic::Diagnostic;

/// Nobody reads more messages than this, and finding a message's line takes time in proportion to the file.
const MOST_MESSAGES: usize = 50;

#[derive(Clone, Copy)]
pub struct Console {
    pub language: Language,
    is_in_colour: bool,
}

impl Console {
    pub fn new(language: Language) -> Self {
        Self { language, is_in_colour: wants_colour() }
    }

    pub fn complain(&self, problem: &impl Message) {
        self.show(&Report::new(problem, None, self.language), &[]);
    }

    pub fn say(&self, text: &str) {
        write(text);
    }

    /// Shows the first messages in their order. Warnings get only the room that errors leave.
    pub fn diagnose(&self, diagnostics: &[Diagnostic], files: &[SourceFile]) {
        let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
        let (mut error_room, mut warning_room) = (MOST_MESSAGES, MOST_MESSAGES.saturating_sub(errors));
        for diagnostic in diagnostics {
            let room = if diagnostic.is_error() { &mut error_room } else { &mut warning_room };
            if *room > 0 {
                *room -= 1;
                self.show(&diagnostic.report(self.language), files);
            }
        }
        if diagnostics.len() > MOST_MESSAGES {
            let hidden = diagnostics.len() - MOST_MESSAGES;
            write(&self.language.pick([
                format!("… ve {hidden} ileti daha var. Önce yukarıdakileri düzeltip yeniden dene.\n"),
                format!("… and {hidden} more. Mend those above first, and try again.\n"),
            ]));
        }
        if let Some(first) = diagnostics.iter().find(|diagnostic| diagnostic.is_error())
            && io::stderr().is_terminal()
        {
            write(&self.closing_words(errors, first.code()));
        }
    }

    fn closing_words(&self, errors: usize, first: &str) -> String {
        let words = self.language.pick(match errors {
            1 => phrase("Bu hatanın örnekli açıklaması için", "For an explanation of this error, with an example"),
            _ => [
                format!("{errors} hata buldum. İlkinin örnekli açıklaması için"),
                format!("I found {errors} errors. For an explanation of the first"),
            ],
        });
        format!("\n{words}: tpdc explain {first}\n")
    }

    pub fn show(&self, report: &Report, files: &[SourceFile]) {
        write(&present(report, files, self.language, self.is_in_colour));
    }
}

fn write(text: &str) {
    // If standard error is closed there is nobody left to tell, and the exit status still says what happened.
    let _ = io::stderr().write_all(text.as_bytes());
}
