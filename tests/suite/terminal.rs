//! What a person at a terminal sees, and when.

use std::fs::File;
use std::io::{Read, Write};
use std::os::fd::{AsRawFd, FromRawFd};
use std::process::Child;
use std::ptr::null_mut;

use libtest_mimic::Trial;

use crate::scratch::{Backend, Scratch};

/// Only a failing test waits this long.
const PATIENCE_IN_MILLISECONDS: i32 = 60_000;

const INTERVIEW: &str = r#"
fonksiyon ana() {
    ad yazı olsun. yaş tamsayı olsun. yanıt karakter olsun.
    ekrana "Adın? " yaz. klavyeden ad oku.
    ekrana "Yaşın? " yaz. klavyeden yaş oku.
    ekrana "Doğru mu? " yaz. klavyeden yanıt oku.
    ekrana [ad, yaş, yanıt] yaz.
}
başla ana().
"#;

pub fn trials() -> Vec<Trial> {
    crate::trials_on_every_backend![prompt_appears_before_the_program_waits]
}

fn prompt_appears_before_the_program_waits(backend: Backend) {
    let scratch = Scratch::with("a.tpd", INTERVIEW);
    let words = scratch.prepare(backend, "a.tpd");
    let (mut person, terminal) = pseudo_terminal();
    let mut command = scratch.command(&words[0]);
    let mut child = command.args(&words[1..]).stdin(terminal.try_clone().unwrap()).stdout(terminal).spawn().unwrap();

    // The terminal shows what is typed. A first line of one letter is too short to tell its encoding by.
    for (shown, typed) in [("Adın? ", "A\n"), ("A\r\nYaşın? ", "15\n"), ("15\r\nDoğru mu? ", "ç\n")] {
        expect(&mut person, shown);
        person.write_all(typed.as_bytes()).unwrap();
    }
    expect(&mut person, "ç\r\n[\"A\", 15, 'ç']");
    assert!(child.wait().unwrap().success());
}

#[track_caller]
fn expect(person: &mut File, text: &str) {
    assert_eq!(read_until(person, text), text);
}

/// Everything that appears up to the end of `text`.
#[track_caller]
pub fn read_until(person: &mut File, text: &str) -> String {
    let (mut seen, mut byte) = (Vec::new(), [0]);
    while !seen.ends_with(text.as_bytes()) {
        let mut wait = libc::pollfd { fd: person.as_raw_fd(), events: libc::POLLIN, revents: 0 };
        // SAFETY: `wait` is one valid entry.
        let is_ready = unsafe { libc::poll(&mut wait, 1, PATIENCE_IN_MILLISECONDS) } == 1;
        assert!(
            is_ready && person.read_exact(&mut byte).is_ok(),
            "no {text:?} in {:?}",
            String::from_utf8_lossy(&seen)
        );
        seen.extend(byte);
    }
    String::from_utf8_lossy(&seen).into_owned()
}

/// What the terminal does on Ctrl+C.
pub fn interrupt(child: &Child) {
    send(child, libc::SIGINT);
}

pub fn send(child: &Child, signal: libc::c_int) {
    // SAFETY: the child has not been waited for, so the number is still its own.
    assert_eq!(unsafe { libc::kill(child.id() as libc::pid_t, signal) }, 0);
}

/// The person's end and the program's.
pub fn pseudo_terminal() -> (File, File) {
    let (mut person, mut program) = (0, 0);
    // SAFETY: the two descriptors are valid for writing, and nothing else owns what they receive.
    let ends = unsafe {
        assert_eq!(libc::openpty(&mut person, &mut program, null_mut(), null_mut(), null_mut()), 0);
        (File::from_raw_fd(person), File::from_raw_fd(program))
    };
    // Unlike the originals, the copies are not inherited by the programs that tests start.
    (ends.0.try_clone().unwrap(), ends.1.try_clone().unwrap())
}
