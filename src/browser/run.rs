//! Runs or debugs one program in slices of time, speaking the protocol of `tpdc worker`.

use std::sync::Arc;
use std::time::Duration;

use tpd_base::io::Wait;
use tpd_base::status;

use super::host::BrowserHost;
use super::page::Page;
use super::stride::Stride;
use super::{Folder, Next, Outside, Service};
use crate::interpreter::debug::{self, Debugger};
use crate::interpreter::{Interpreter, Script, Session, Status};
use crate::worker::files::{Breakpoints, PageFiles, map_setting};
use crate::worker::protocol::{Event, Mode, Request, Stage, Start};

/// The page's requests are heard only between slices.
const SLICE: Duration = Duration::from_millis(8);
/// While a program is busy, the page gets the files that it has written this often.
const SAVING_INTERVAL: Duration = Duration::from_secs(1);

pub struct Run {
    outside: &'static dyn Outside,
    folder: Folder,
    page: Arc<Page>,
    phase: Phase,
    stride: Stride,
    last_save: Duration,
}

enum Phase {
    /// With the requests for the debugger that have come early.
    Unstarted(Vec<Request>),
    Running(Box<Interpreter<'static>>),
    Debugging(Box<Debugger<'static>>, Breakpoints),
    Ended,
}

/// The interpreter borrows the program for as long as it runs, and the module is thrown away after one run.
fn keep<T>(value: T) -> &'static mut T {
    Box::leak(Box::new(value))
}

impl Run {
    pub fn new(outside: &'static dyn Outside, folder: Folder) -> Self {
        let (page, phase) = (Arc::new(Page::new(outside)), Phase::Unstarted(Vec::new()));
        Self { outside, folder, page, phase, stride: Stride::SHORTEST, last_save: outside.clock() }
    }

    fn start(&mut self, start: &Start) {
        let Phase::Unstarted(early) = &mut self.phase else {
            return self.outside.complain("a worker starts only one program");
        };
        let early = std::mem::take(early);
        let (page_files, sources) = PageFiles::load(start, &self.folder);
        self.page.files.get_or_init(|| page_files);
        let (checked, files, language) = (keep(sources.check()), keep(sources.files), start.language);
        for diagnostic in &checked.diagnostics {
            self.page.tell(Stage::Compile, &diagnostic.report(language), &diagnostic.fix);
        }
        let Some(program) = &checked.program else {
            self.page.outbox.print(&checked.output);
            return self.end(status::FAILURE);
        };
        let session = keep(Session::new(Arc::new(BrowserHost {
            outside: self.outside,
            console: self.page.clone(),
            folder: self.folder.clone(),
            settings: Vec::from_iter(map_setting(start, &self.folder)),
            is_confined: false,
            started: self.outside.clock(),
        })));
        self.phase = match start.mode {
            Mode::Run => {
                Phase::Running(Box::new(Interpreter::new(session, keep(Script::new(program, files, language)))))
            }
            Mode::Debug => {
                let (script, breakpoints) =
                    (keep(Script::for_debugger(program, files, language)), start.all_breakpoints());
                let lines = self.page.files().lines(&breakpoints);
                Phase::Debugging(Box::new(Debugger::new(session, script, checked.notation.take(), &lines)), breakpoints)
            }
        };
        early.into_iter().for_each(|request| self.pass_to_debugger(request));
    }

    fn pass_to_debugger(&mut self, request: Request) {
        match &mut self.phase {
            Phase::Unstarted(early) => early.push(request),
            Phase::Debugging(debugger, breakpoints) => {
                if let Some(order) = self.page.files().order(request, breakpoints) {
                    debugger.give(order);
                }
            }
            Phase::Running(_) | Phase::Ended => {}
        }
    }

    fn end(&mut self, status: u8) {
        self.save_files();
        self.page.outbox.send(&Event::Exit { status });
        self.phase = Phase::Ended;
    }

    /// This comes before any event on which the page may look at the files.
    fn save_files(&mut self) {
        self.folder.take_changes(|path, text| self.outside.save(path, text));
        self.last_save = self.outside.clock();
    }

    /// Takes one stride. `None` if the next can follow at once.
    fn take_stride(&mut self) -> Option<Next> {
        if self.page.is_awaited() {
            // Whatever the next steps print has to be kept until the page is ready for it.
            self.stride = Stride::SHORTEST;
            return Some(Next::OnMessage);
        }
        match &mut self.phase {
            Phase::Unstarted(_) => return Some(Next::OnMessage),
            Phase::Ended => return Some(Next::Never),
            Phase::Running(interpreter) => match interpreter.resume(self.stride.steps) {
                Status::OutOfSteps => {}
                Status::Blocked(wait) => return Some(self.wait(wait)),
                Status::Ended(status) => self.end(status),
            },
            Phase::Debugging(debugger, _) => match debugger.resume(self.stride.steps, || self.page.outbox.end_step()) {
                debug::Status::OutOfSteps => {}
                debug::Status::Blocked(wait) => return Some(self.wait(wait)),
                debug::Status::Paused(pause) => {
                    self.save_files();
                    self.page.show(pause);
                }
                debug::Status::NeedsOrder => return Some(Next::OnMessage),
            },
        }
        None
    }

    fn wait(&mut self, wait: Wait) -> Next {
        match wait {
            Wait::Time(time) => Next::After(time),
            Wait::Input => {
                self.save_files();
                self.page.ask_for_input();
                Next::OnMessage
            }
        }
    }

    /// Sends the output and the files whose time has come, and gives the time of those that are left.
    fn send_when_due(&mut self, now: Duration) -> Option<Duration> {
        if now >= self.last_save + SAVING_INTERVAL {
            self.save_files();
        }
        let next_save = self.folder.has_changes().then_some(self.last_save + SAVING_INTERVAL);
        self.page.outbox.send_when_due(now).into_iter().chain(next_save).min()
    }
}

impl Service for Run {
    fn receive(&mut self, message: &[u8]) {
        match serde_json::from_slice(message) {
            Ok(Request::Start(start)) => self.start(&start),
            Ok(Request::Input { text }) => self.page.type_in(&text),
            Ok(Request::EndInput) => self.page.end_input(),
            Ok(Request::Ack) => self.page.outbox.acknowledge(),
            Ok(Request::Key { key }) => self.page.press(key),
            Ok(order) => self.pass_to_debugger(order),
            Err(error) => self.outside.complain(&error.to_string()),
        }
    }

    fn advance(&mut self) -> Next {
        let mut now = self.outside.clock();
        let end = now + SLICE;
        let next = loop {
            let (next, before) = (self.take_stride(), now);
            now = self.outside.clock();
            match next {
                Some(next) => break next,
                None => self.stride.adapt(now - before),
            }
            if now >= end {
                break Next::After(Duration::ZERO);
            }
        };
        match (next, self.send_when_due(now).map(|due| due.saturating_sub(now))) {
            (Next::After(time), Some(due)) => Next::After(time.min(due)),
            (Next::OnMessage, Some(due)) => Next::After(due),
            _ => next,
        }
    }

    fn stop(&mut self) {
        match &mut self.phase {
            Phase::Running(interpreter) => interpreter.flush(),
            Phase::Debugging(debugger, _) => debugger.flush(),
            Phase::Unstarted(_) | Phase::Ended => {}
        }
        self.save_files();
    }
}
