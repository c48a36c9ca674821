//! Checks that compiled programs give memory back while they run, not only by the time they end.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch};

const LIMIT_IN_BYTES: u64 = 20_000_000;

pub fn trials() -> Vec<Trial> {
    let trial = |backend: Backend| {
        crate::trial(format!("memory::dropped_values_are_freed::{}", backend.name()), move || check(backend))
    };
    [Backend::Compiled, Backend::Unoptimised].map(trial).into()
}

fn check(backend: Backend) {
    let scratch = Scratch::with("churn.tpd", include_str!("../memory/churn.tpd"));
    assert_eq!(Outcome::of(scratch.tpdc_command(backend.arguments()).arg("churn.tpd")), Outcome::printing(""));
    let mut command = scratch.command("./program");
    let mut child = command.env_remove("TPD_CHECK_HEAP").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();

    // The program prints its result and then waits for a key, so it is still there to be measured.
    let mut result = String::new();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut result).unwrap();
    let peak = peak_resident_bytes(child.id());
    child.stdin.take().unwrap().write_all(b"\n").unwrap();
    assert!(child.wait().unwrap().success());

    assert_eq!(result, "50000005000000 [(9999999, 10000000), \"No 10000000\", [10000000]]\n");
    assert!(peak < LIMIT_IN_BYTES, "the peak was {peak} bytes");
}

fn peak_resident_bytes(process: u32) -> u64 {
    let status = fs::read_to_string(format!("/proc/{process}/status")).unwrap();
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).expect("the program is still running");
    line.trim_end_matches("kB").trim().parse::<u64>().unwrap() * 1024
}
