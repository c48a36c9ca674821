//! Every test that runs the `tpdc` command. They share one binary because each further one costs a link.

mod benchmarks;
mod catalogues;
mod command_line;
mod differential;
mod documents;
mod explanations;
mod generator;
mod json;
mod long_functions;
mod memory;
mod presentation;
mod programs;
mod scratch;

use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

fn main() -> ExitCode {
    let trials = [
        programs::trials(),
        documents::trials(),
        command_line::trials(),
        catalogues::trials(),
        explanations::trials(),
        presentation::trials(),
        json::trials(),
        memory::trials(),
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
