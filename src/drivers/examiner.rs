//! The process that compiles one program and runs its cases. It starts in an empty folder of its own.

use std::convert::Infallible;
use std::io::{self, Cursor, PipeWriter, Read, Write};
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;
use std::{env, fs, process};

use serde::de::DeserializeOwned;
use tpd_base::drawing::{Sheet, Stroke};
use tpd_base::host::{Buffering, Console};
use tpd_base::message::{Language, Report};
use tpd_base::source::SourceFile;
use tpd_base::status;
use tpd_runtime::system::{self, BlockingConsole, SystemHost};

use crate::codegen::{Cpu, Job, Loaded};
use crate::ir::{self, Optimisation};
use crate::loader::Sources;
use crate::marking::judging::{self, Transcript};
use crate::marking::protocol::{Event, line};
use crate::marking::{Case, Exam, Verdict};

const COMPILE_TIME: Duration = Duration::from_secs(20);
/// Painting a picture of very many large shapes could take hours.
const COMPARISON_TIME: Duration = Duration::from_secs(20);
/// How many bytes a file may have beyond the largest that the run is given.
const SPARE_FILE_SIZE: usize = 8 << 20;

/// Works until the supervisor ends it, or else gives the exit status. It needs the compiler's large stack.
pub fn serve() -> u8 {
    let Err(error) = examine();
    let _ = tell(&Event::Obstructed(error.raw_os_error()));
    status::FAILURE
}

fn examine() -> io::Result<Infallible> {
    let (exam, sources): (Exam, Sources) = (receive()?, receive()?);
    system::limit_processor_time(Some(COMPILE_TIME))?;
    let program = compile(&sources, &exam)?;
    system::limit_processor_time(None)?;
    loop {
        tell(&Event::Ready)?;
        let case: usize = receive()?;
        let verdict = match &program {
            Some(program) => judge(program, &exam, &exam.cases[case])?,
            None => Verdict::NotCompiled,
        };
        tell(&Event::Judged { case, verdict })?;
    }
}

fn receive<T: DeserializeOwned>() -> io::Result<T> {
    let mut line = String::new();
    io::stdin().read_line(&mut line)?;
    Ok(serde_json::from_str(&line)?)
}

fn tell(event: &Event) -> io::Result<()> {
    io::stdout().write_all(line(event).as_bytes())
}

fn compile(sources: &Sources, &Exam { language, .. }: &Exam) -> io::Result<Option<Loaded>> {
    let (checked, files) = (sources.check(), &sources.files);
    tell(&Event::Remarked(judging::remarks(&checked.diagnostics, files, language)))?;
    Ok(checked.program.map(|program| {
        let optimisation = Optimisation::Full;
        Job {
            module: &ir::build(&program, optimisation),
            files,
            language,
            optimisation,
            cpu: Cpu::Native,
            hides_source: false,
        }
        .load()
    }))
}

fn judge(program: &Loaded, exam: &Exam, case: &Case) -> io::Result<Verdict> {
    let folder = Path::new("run");
    fs::create_dir(folder)?;
    let mut largest = 0;
    for file in exam.files.iter().chain(&case.files) {
        let path = folder.join(&file.name);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        fs::write(path, &file.text)?;
        largest = largest.max(file.text.len());
    }
    let run_limited = |answer| {
        let limited = env::set_current_dir(folder)
            .and_then(|()| system::limit_file_size(largest + SPARE_FILE_SIZE))
            .and_then(|()| system::limit_processor_time(Some(exam.timeout)));
        limited.map_or(status::FAILURE, |()| run(program, case, answer))
    };
    // SAFETY: the examiner starts no threads, and the main thread only waits for this one to end.
    #[allow(unsafe_code)]
    let (answer, ending) = unsafe { system::in_copy_of_process(run_limited) }?;
    fs::remove_dir_all(folder)?;
    let Ok((verdict, warnings)) = serde_json::from_slice(&answer) else {
        return Ok(if system::ran_out_of_time(ending) { Verdict::OutOfTime } else { Verdict::Aborted });
    };
    tell(&Event::Remarked(warnings))?;
    Ok(verdict)
}

fn run(program: &Loaded, case: &Case, answer: PipeWriter) -> u8 {
    let notes = Notes { input: Cursor::new(case.input.clone()), transcript: Transcript::new(case), answer };
    let watcher = Watcher(Arc::new(Mutex::new(notes)));
    let status = program.run(SystemHost::confined(watcher.clone()));
    watcher.exiting(status);
    status
}

/// The console of a run, and the reader of its messages.
#[derive(Clone)]
struct Watcher(Arc<Mutex<Notes>>);

struct Notes {
    input: Cursor<String>,
    transcript: Transcript,
    /// Takes the verdict and the warnings.
    answer: PipeWriter,
}

impl Watcher {
    fn notes(&self) -> MutexGuard<'_, Notes> {
        self.0.lock().expect("a run has one thread")
    }
}

impl Notes {
    fn conclude(&mut self, verdict: Verdict) {
        // If this fails, the examiner finds no answer, and says so.
        let _ = self.answer.write_all(line(&(verdict, &self.transcript.warnings)).as_bytes());
    }
}

impl Console for Watcher {
    fn read(&self, buffer: &mut [u8]) -> io::Result<usize> {
        self.notes().input.read(buffer)
    }

    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        let mut notes = self.notes();
        if let Err(verdict) = notes.transcript.print(bytes) {
            notes.conclude(verdict);
            process::exit(status::FAILURE.into());
        }
        Ok(())
    }

    fn buffering(&self) -> Buffering {
        Buffering::Full
    }

    fn report(&self, report: &Report, files: &[SourceFile], _: Language) {
        self.notes().transcript.report(report, files);
    }

    fn sheet(&self) -> Option<&dyn Sheet> {
        Some(self)
    }
}

impl Sheet for Watcher {
    fn add(&self, stroke: Stroke) {
        self.notes().transcript.picture.add(stroke);
    }
}

impl BlockingConsole for Watcher {
    /// All the input is there from the start.
    fn wait_for_input(&self) {}

    fn exiting(&self, status: u8) {
        // The time that comparing the outputs takes must not count against the program.
        let _ = system::limit_processor_time(Some(COMPARISON_TIME));
        let mut notes = self.notes();
        let verdict = notes.transcript.verdict(status);
        notes.conclude(verdict);
    }
}
