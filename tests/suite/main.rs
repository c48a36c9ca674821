//! Every test that runs the `tpdc` command. They share one binary because each further one costs a link.

#![allow(
    clippy::disallowed_macros,
    clippy::disallowed_methods,
    clippy::disallowed_types,
    reason = "the tests use real files and processes"
)]

mod benchmarks;
mod catalogues;
mod command_line;
mod course;
mod differential;
mod documents;
mod drawing;
mod exhaustion;
mod explanations;
mod formatter;
mod generator;
mod growth;
mod ide_server;
mod installation;
mod json;
mod keys_and_chance;
mod language_server;
mod layers;
mod limits;
mod long_functions;
mod marking;
mod marking_library;
mod memory;
mod mutation;
mod presentation;
mod products;
mod programs;
mod repl;
mod saved_forms;
mod scratch;
mod several_files;
mod terminal;
mod tupdil;
mod used_files;
mod worker;

use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

fn main() -> ExitCode {
    let trials = [
        programs::trials(),
        documents::trials(),
        course::trials(),
        command_line::trials(),
        products::trials(),
        catalogues::trials(),
        explanations::trials(),
        presentation::trials(),
        json::trials(),
        formatter::trials(),
        growth::trials(),
        ide_server::trials(),
        installation::trials(),
        language_server::trials(),
        layers::trials(),
        saved_forms::trials(),
        several_files::trials(),
        used_files::trials(),
        drawing::trials(),
        keys_and_chance::trials(),
        terminal::trials(),
        repl::trials(),
        marking::trials(),
        marking_library::trials(),
        tupdil::trials(),
        worker::trials(),
        exhaustion::trials(),
        mutation::trials(),
        memory::trials(),
        limits::trials(),
        long_functions::trials(),
        benchmarks::trials(),
        differential::trials(),
    ];
    libtest_mimic::run(&Arguments::from_args(), trials.into_iter().flatten().collect()).exit_code()
}

/// A test that fails by panicking, as one under `#[test]` does.
fn trial(name: impl Into<String>, test: impl FnOnce() + Send + 'static) -> Trial {
    Trial::test(name, || {
        test();
        Ok(())
    })
}

/// A trial for each of these functions, named after it and its module.
macro_rules! trials {
    ($($test:ident),* $(,)?) => {
        vec![$($crate::trial(concat!(module_path!(), "::", stringify!($test)).trim_start_matches("suite::"), $test)),*]
    };
}
use trials;

/// The same, with a trial for each back end, which the function is given.
macro_rules! trials_on_every_backend {
    ($($test:ident),* $(,)?) => {
        $crate::scratch::Backend::ALL.into_iter().flat_map(|backend| [$({
            let name = concat!(module_path!(), "::", stringify!($test)).trim_start_matches("suite::");
            $crate::trial(format!("{name}::{}", backend.name()), move || $test(backend))
        }),*]).collect::<Vec<_>>()
    };
}
use trials_on_every_backend;
