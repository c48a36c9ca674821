//! Checks a solution of one of the course's exercises in the interpreter.

use std::io::{self, Cursor, ErrorKind, Read};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use tpd_base::drawing::{Sheet, Stroke};
use tpd_base::host::{Buffering, Console};
use tpd_base::message::{Language, Report};
use tpd_base::source::SourceFile;

use super::host::BrowserHost;
use super::stride::Stride;
use super::{Folder, Outside, lock};
use crate::course::{self, Assessment, Solution};
use crate::interpreter::{Interpreter, Script, Session, Status};
use crate::marking::judging::{self, Transcript};
use crate::marking::{Case, Exam, Mark, Verdict};
use crate::source;

/// The exam's time limit is meant for compiled code, so a case gets this many times as long.
const PATIENCE: u32 = 5;

/// Sends the assessment before the first case and after each one, with the cases still to come as aborted. So the last
/// one that was sent is right even if the module crashes. It sends none if the solution is malformed, or its exercise
/// unknown, and returns only when all cases have run.
pub fn check_solution(outside: &'static dyn Outside, folder: &Folder, solution: &[u8], language: Language) {
    let Some((solution, exercise)) = read(solution).and_then(|it| course::exercise(&it.exercise).map(|of| (it, of)))
    else {
        return outside.complain("this is not a solution of an exercise");
    };
    let exam = exercise.exam(language);
    let mut mark = Mark { remarks: Vec::new(), verdicts: vec![Verdict::Aborted; exam.cases.len()] };
    let send = |mark: &Mark| {
        outside.send(&serde_json::to_string(&Assessment::from(mark.clone())).expect("it has only text and numbers"));
    };
    send(&mark);

    let sources = exercise.load(solution, folder);
    let checked = sources.check();
    mark.remarks = judging::remarks(&checked.diagnostics, &sources.files, language);
    let Some(program) = &checked.program else {
        mark.verdicts.fill(Verdict::NotCompiled);
        return send(&mark);
    };
    let script = Script::new(program, &sources.files, language);
    for (position, case) in exam.cases.iter().enumerate() {
        // After one case has run out of time the solution has failed, and the student should not wait as long again.
        let patience = if mark.verdicts.contains(&Verdict::OutOfTime) { 1 } else { PATIENCE };
        mark.verdicts[position] = judge(outside, &script, &exam, case, exam.timeout * patience);
        send(&mark);
    }
}

/// The texts become what reading files that hold them would give.
fn read(json: &[u8]) -> Option<Solution> {
    let mut solution: Solution = serde_json::from_slice(json).ok()?;
    for text in solution.others.iter_mut().map(|file| &mut file.text).chain([&mut solution.text]) {
        *text = source::text_of(text.as_bytes()).ok()?;
    }
    Some(solution)
}

fn judge(outside: &'static dyn Outside, script: &Script, exam: &Exam, case: &Case, limit: Duration) -> Verdict {
    let folder = Folder::default();
    exam.files.iter().chain(&case.files).for_each(|file| folder.put(&file.name, file.text.as_str()));
    let notes =
        Notes { input: Cursor::new(case.input.clone()), transcript: Transcript::new(case), early_verdict: None };
    let (watcher, started) = (Arc::new(Watcher(Mutex::new(notes))), outside.clock());
    let settings = vec![("TPD_SEED", "1".into())];
    let host = BrowserHost { outside, console: watcher.clone(), folder, settings, is_confined: true, started };
    let mut session = Session::new(Arc::new(host));
    let mut interpreter = Interpreter::new(&mut session, script);
    let (mut stride, mut now) = (Stride::SHORTEST, started);
    // A confined program never waits: its input is all there, and its pauses take no time.
    while now - started < limit {
        if let Status::Ended(status) = interpreter.resume(stride.steps) {
            let mut notes = lock(&watcher.0);
            return notes.early_verdict.take().unwrap_or_else(|| notes.transcript.verdict(status));
        }
        let before = std::mem::replace(&mut now, outside.clock());
        stride.adapt(now - before);
    }
    Verdict::OutOfTime
}

/// The console of a case, and the reader of its messages.
struct Watcher(Mutex<Notes>);

struct Notes {
    input: Cursor<String>,
    transcript: Transcript,
    /// Why the run was cut short.
    early_verdict: Option<Verdict>,
}

impl Console for Watcher {
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        lock(&self.0).input.read(buffer)
    }

    /// A program ends quietly when nothing reads its output any more.
    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        let mut notes = lock(&self.0);
        notes.transcript.print(bytes).map_err(|verdict| {
            notes.early_verdict = Some(verdict);
            ErrorKind::BrokenPipe.into()
        })
    }

    fn buffering(&self) -> Buffering {
        Buffering::Full
    }

    fn report(&self, report: &Report, files: &[SourceFile], _: Language) {
        lock(&self.0).transcript.report(report, files);
    }

    fn sheet(&self) -> Option<&dyn Sheet> {
        Some(self)
    }
}

impl Sheet for Watcher {
    fn add(&self, stroke: Stroke) {
        lock(&self.0).transcript.picture.add(stroke);
    }
}
