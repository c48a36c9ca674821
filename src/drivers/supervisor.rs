//! Shares the programs out among examiners, as many at a time as there are cores, and collects the marks.
//!
//! An [examiner](super::examiner) is a process that compiles one program once, and runs each case in a copy of itself.
//! So no program can harm the marker, and no run can affect another.

use std::io::{self, BufRead, BufReader, Write};
use std::ops::Range;
use std::path::{self, Path};
use std::process::{Child, Command, Stdio};
use std::sync::Mutex;
use std::{env, iter, thread};

use tpd_runtime::system;

use crate::loader::Sources;
use crate::marking::protocol::{Event, line};
use crate::marking::{Exam, Mark, Verdict};

/// The mebibytes that the values of a run may take, unless `TPD_MEMORY_MB` says otherwise.
const DEFAULT_MEMORY: usize = 256;
/// Every run gets the same random numbers, so that expected outputs can be written down.
const DEFAULT_SEED: &str = "1";
const NO_PANIC: &str = "collecting marks does not panic";

/// The mark of each program, in their order. `compiler` is the `tpdc` executable; `progress` is called after each run.
///
/// A failure is the machine's, never a program's. After a caught Ctrl+C it has the kind `Interrupted`.
pub fn mark(programs: &[&Sources], exam: &Exam, compiler: &Path, progress: impl Fn() + Sync) -> io::Result<Vec<Mark>> {
    let unjudged = || Mark { remarks: Vec::new(), verdicts: vec![Verdict::Aborted; exam.cases.len()] };
    let task = |&sources| Task { sources, cases: Mutex::new(0..exam.cases.len()), mark: Mutex::new(unjudged()) };
    let tasks: Vec<_> = programs.iter().map(task).collect();
    let (untouched, exam) = (Mutex::new(tasks.iter()), line(exam));
    let work = || {
        // Once every program is under way, a free core helps with the cases of one that is slow.
        let own = iter::from_fn(|| untouched.lock().expect(NO_PANIC).next());
        let mut unfinished = own.chain(&tasks).filter(|task| !task.cases.lock().expect(NO_PANIC).is_empty());
        unfinished.try_for_each(|task| task.consult(compiler, &exam, &progress))
    };
    thread::scope(|scope| {
        let cores = thread::available_parallelism().map_or(1, usize::from);
        let others: Vec<_> = (1..cores).flat_map(|_| thread::Builder::new().spawn_scoped(scope, work)).collect();
        work().and(others.into_iter().try_for_each(|other| other.join().expect(NO_PANIC)))
    })?;
    Ok(tasks.into_iter().map(|task| task.mark.into_inner().expect(NO_PANIC)).collect())
}

/// The marking of one program.
struct Task<'a> {
    sources: &'a Sources,
    /// Those that no examiner has been given yet.
    cases: Mutex<Range<usize>>,
    mark: Mutex<Mark>,
}

impl Task<'_> {
    /// Starts an examiner and gives it cases while there are any. If it dies, the rest keep the verdict they have.
    fn consult(&self, compiler: &Path, exam: &str, progress: impl Fn()) -> io::Result<()> {
        let folder = tempfile::Builder::new().prefix("tpdc-test-").tempdir()?;
        let mut examiner = start(compiler, folder.path(), exam.len())?;
        let outcome = self.converse(&mut examiner, exam, progress);
        *self.cases.lock().expect(NO_PANIC) = 0..0;
        examiner.kill().and_then(|()| examiner.wait())?;
        if system::is_interrupted() { Err(io::ErrorKind::Interrupted.into()) } else { outcome }
    }

    fn converse(&self, examiner: &mut Child, exam: &str, progress: impl Fn()) -> io::Result<()> {
        let (mut input, output) = examiner.stdin.take().zip(examiner.stdout.take()).expect("both are pipes");
        // If the examiner has died, its output ends too.
        let mut send = |line: &str| drop(input.write_all(line.as_bytes()));
        send(exam);
        send(&line(self.sources));
        let events = BufReader::new(output).lines().map_while(|line| serde_json::from_str(&line.ok()?).ok());
        for event in events.take_while(|_| !system::is_interrupted()) {
            match event {
                Event::Ready => match self.cases.lock().expect(NO_PANIC).next() {
                    Some(case) => send(&line(&case)),
                    None => break,
                },
                Event::Remarked(mut new) => {
                    let known = &mut self.mark.lock().expect(NO_PANIC).remarks;
                    new.retain(|remark| !known.contains(remark));
                    known.append(&mut new);
                }
                Event::Judged { case, verdict } => {
                    self.mark.lock().expect(NO_PANIC).verdicts[case] = verdict;
                    progress();
                }
                Event::Obstructed(number) => {
                    return Err(number.map_or(io::ErrorKind::Other.into(), io::Error::from_raw_os_error));
                }
            }
        }
        Ok(())
    }
}

fn start(compiler: &Path, folder: &Path, exam_size: usize) -> io::Result<Child> {
    let memory = system::chosen_mebibytes().unwrap_or(DEFAULT_MEMORY);
    // A quarter each for the values, the program's stack, the compiler's stack and all the rest.
    let address_space = memory.max(DEFAULT_MEMORY).saturating_mul(4 << 20).saturating_add(8 * exam_size);
    let mut command = Command::new(compiler);
    command.arg("examiner").current_dir(folder).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    command.env("TPD_MEMORY_MB", memory.to_string()).env_remove("TPD_LANG");
    command.env("TPD_SEED", env::var_os("TPD_SEED").filter(|seed| !seed.is_empty()).unwrap_or(DEFAULT_SEED.into()));
    if let Some(map) = env::var_os("IRCE_MAP").and_then(|map| path::absolute(map).ok()) {
        command.env("IRCE_MAP", map);
    }
    system::limit_address_space(system::end_with_parent(&mut command), address_space).spawn()
}
