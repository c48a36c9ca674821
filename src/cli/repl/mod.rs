//! The prompt: it reads an entry, checks it after those before it, and runs it in the interpreter.

mod editor;
mod request;
mod screen;

use std::io::{self, IsTerminal};
use std::slice;

use tpd_runtime::io::{CONSOLE, Io, IoError, decode};
use tpd_runtime::{status, system};

use self::editor::{Editor, Line};
use self::request::Request;
use self::screen::{Keyboard, Screen};
use super::commands::explanation;
use super::console::Console;
use crate::interpreter::Session;
use crate::lang::Dialogue;

struct Prompt {
    console: Console,
    /// `None` if the input is not a terminal. Then there is no greeting and no prompt either.
    editor: Option<Editor>,
    screen: Screen,
    dialogue: Dialogue,
    session: Session,
    has_input_ended: bool,
}

/// Gives the exit status, which the user's mistakes do not change. It needs the compiler's large stack.
pub fn converse(&console: &Console) -> u8 {
    let (language, screen) = (console.language, Screen::default());
    let editor = io::stdin().is_terminal().then(Editor::open).flatten();
    let io = if editor.is_some() {
        screen.say(&request::greeting(language));
        Io::new(Keyboard(screen.clone()), screen.clone(), true)
    } else {
        Io::new(io::stdin(), screen.clone(), false)
    };
    let (dialogue, session) = (Dialogue::new(language.pick("satır", "line")), Session::new(io));
    let mut prompt = Prompt { console, editor, screen, dialogue, session, has_input_ended: false };
    while !prompt.has_input_ended && !prompt.screen.is_broken() {
        let entry = prompt.read_entry();
        match Request::in_entry(&entry, &prompt.dialogue) {
            Some(Request::Leave) => break,
            Some(Request::Help) => prompt.screen.say(request::help(language)),
            Some(Request::Names) => prompt.screen.say(&request::names(&prompt.dialogue, language)),
            Some(Request::Explain(code)) => match explanation(code, language) {
                Ok(page) => prompt.screen.say(&page),
                Err(problem) => console.complain(&problem),
            },
            None if entry.trim().is_empty() => {}
            None => prompt.run(&entry),
        }
    }
    status::SUCCESS
}

impl Prompt {
    /// Empty if the user took it back with Ctrl+C.
    fn read_entry(&mut self) -> String {
        if let Some(editor) = &mut self.editor {
            editor.offer(self.dialogue.words());
        }
        let mut lines = Vec::new();
        loop {
            match self.read_line(&lines) {
                Line::Typed(line) => lines.push(line),
                Line::Cancelled => return String::new(),
                Line::Ended => self.has_input_ended = true,
            }
            let entry = lines.join("\n");
            if self.has_input_ended
                || Request::in_entry(&entry, &self.dialogue).is_some()
                || !Dialogue::wants_more(&entry)
            {
                self.editor.iter_mut().for_each(|editor| editor.remember(&entry));
                return entry;
            }
        }
    }

    fn read_line(&mut self, earlier: &[String]) -> Line {
        let Some(editor) = &mut self.editor else {
            // The entries and what they read come through one buffer, in turn.
            let io = &mut self.session.io;
            let line = io.at_end(CONSOLE).and_then(|at_end| (!at_end).then(|| io.read_line(CONSOLE)).transpose());
            if let Err(IoError::Fault(fault)) = &line {
                self.console.complain(&**fault);
            }
            return line.ok().flatten().map_or(Line::Ended, |line| Line::Typed(line.to_owned()));
        };
        // Messages name lines by these numbers.
        let lines = earlier.iter().map(|typed| typed.split('\n').count()).sum::<usize>();
        let number = self.dialogue.transcript.text.lines().count() + lines + 1;
        match editor.read(&format!("{number:>3}{} ", if earlier.is_empty() { '>' } else { '|' })) {
            Line::Typed(line) => Line::Typed(decode(line.as_bytes())),
            other => other,
        }
    }

    fn run(&mut self, entry: &str) {
        let checked = self.dialogue.enter(entry);
        let (files, language) = (slice::from_ref(&self.dialogue.transcript), self.console.language);
        self.console.diagnose(&checked.diagnostics, files);
        let Some(program) = &checked.program else { return };
        if self.editor.is_some() {
            system::catch_interrupts();
        }
        let end = self.session.run(program, files, language, self.screen.observer(self.console, files));
        if system::is_interrupted() {
            // The terminal has shown `^C`.
            self.screen.say(language.pick("\nDurduruldu.\n", "\nStopped.\n"));
        }
        self.screen.end_line();
        self.dialogue.stopped_at(end.start);
    }
}
