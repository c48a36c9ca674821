//! The prompt: it reads an entry, checks it after those before it, and runs it in the interpreter.

mod editor;
mod request;
mod screen;

use std::io::{self, IsTerminal};

use tpd_base::decode::decode;
use tpd_base::io::{CONSOLE, IoError};
use tpd_base::status;
use tpd_runtime::system::{self, BlockingConsole, Disk, SystemHost};

use self::editor::{Editor, Line};
use self::request::Request;
use self::screen::Screen;
use super::console::Console;
use super::explanation::explanation;
use crate::interpreter::{Interpreter, Script, Session, Status};
use crate::lang::Dialogue;
use crate::loader::Loader;

/// How often a running entry is checked for Ctrl+C.
const STEPS_BETWEEN_LOOKS: u32 = 64;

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
    let (language, editor) = (console.language, io::stdin().is_terminal().then(Editor::open).flatten());
    let screen = Screen::new(editor.is_some());
    if editor.is_some() {
        screen.say(&request::greeting(language));
    }
    let (dialogue, session) =
        (Dialogue::new(language.pick(["satır", "line"])), Session::new(SystemHost::with_console(screen.clone())));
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
            let io = &mut self.session.environment.io;
            let line = loop {
                let at_end = io.at_end(CONSOLE);
                let read = |at_end: bool| (!at_end).then(|| io.read_line(CONSOLE).map(str::to_owned)).transpose();
                match at_end.and_then(read) {
                    Err(IoError::Blocked(wait)) => self.screen.wait(wait),
                    outcome => break outcome,
                }
            };
            if let Err(IoError::Fault(fault)) = &line {
                self.console.complain(&**fault);
            }
            return line.ok().flatten().map_or(Line::Ended, Line::Typed);
        };
        // Messages name lines by these numbers.
        let lines = earlier.iter().map(|typed| typed.split('\n').count()).sum::<usize>();
        let number = self.dialogue.files[0].text.lines().count() + lines + 1;
        match editor.read(&format!("{number:>3}{} ", if earlier.is_empty() { '>' } else { '|' })) {
            Line::Typed(line) => Line::Typed(decode(line.as_bytes())),
            other => other,
        }
    }

    fn run(&mut self, entry: &str) {
        let checked = self.dialogue.enter(entry, |file| {
            let sources = Loader { file_system: &Disk, open: &[] }.load_text(file);
            (sources.files, sources.aliases)
        });
        let (files, language) = (&self.dialogue.files, self.console.language);
        self.console.diagnose(&checked.diagnostics, files);
        let Some(program) = &checked.program else { return };
        if self.editor.is_some() {
            system::catch_interrupts();
        }
        let script = Script::new(program, files, language);
        let mut interpreter = Interpreter::new(&mut self.session, &script);
        while !system::is_interrupted() {
            match interpreter.resume(STEPS_BETWEEN_LOOKS) {
                Status::OutOfSteps => {}
                Status::Blocked(wait) => self.screen.wait(wait),
                Status::Ended(_) => break,
            }
        }
        let end = interpreter.stop();
        if system::is_interrupted() {
            // The terminal has shown `^C`.
            self.screen.say(language.pick(["\nDurduruldu.\n", "\nStopped.\n"]));
        }
        self.screen.end_line();
        self.dialogue.stopped_at(end);
    }
}
