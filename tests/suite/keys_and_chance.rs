//! What the library takes from outside the program: single keys from a terminal, and the seed of its random numbers.

use std::fs::File;
use std::io::Write;
use std::os::fd::AsRawFd;
use std::os::unix::process::ExitStatusExt;
use std::process::Stdio;

use libtest_mimic::Trial;

use crate::scratch::{Backend, Outcome, Scratch};
use crate::terminal::{interrupt, pseudo_terminal, read_until};

/// It names each key. `q` ends it, and `h` makes it fail.
const GAME: &str = r#"
fonksiyon ana() {
    t yazı olsun. t <- tuş().
    ekrana "hazır;" yaz.
    t =/ "q" oldukça {
        bekle(0.01). t <- tuş().
        eğer t {
            "" ise: devam et.
            "h" ise: ekrana tamsayıya(t) yaz.
            değilse: ekrana t, ";" yaz.
        }
    }
}
başla ana().
"#;

pub const DICE: &str =
    "fonksiyon ana() { 1 ile 5 arasındaki i için ekrana rastgele(1, 1000), \" \" yaz. }\nbaşla ana().";
/// What it prints with the seeds 1 and 7.
pub const THROWS: [&str; 2] = ["812 748 101 747 185 ", "56 173 718 428 964 "];

pub fn trials() -> Vec<Trial> {
    crate::trials_on_every_backend![the_terminal_is_restored_however_the_program_ends, the_seed_can_be_set]
}

/// The flags that say, among other things, whether the terminal echoes and waits for a whole line.
fn modes(terminal: &File) -> libc::tcflag_t {
    // SAFETY: the settings are plain numbers, and valid for writing.
    unsafe {
        let mut settings: libc::termios = std::mem::zeroed();
        assert_eq!(libc::tcgetattr(terminal.as_raw_fd(), &mut settings), 0);
        settings.c_lflag
    }
}

fn the_terminal_is_restored_however_the_program_ends(backend: Backend) {
    let scratch = Scratch::with("a.tpd", GAME);
    let mut program = scratch.program(backend, "a.tpd");
    for (last_key, ending) in
        [(Some(b"q"), (Some(0), None)), (Some(b"h"), (Some(3), None)), (None, (None, Some(libc::SIGINT)))]
    {
        let (mut person, terminal) = pseudo_terminal();
        let before = modes(&terminal);
        program.stdin(terminal.try_clone().unwrap()).stdout(terminal.try_clone().unwrap()).stderr(Stdio::null());
        let mut child = program.spawn().unwrap();
        read_until(&mut person, "hazır;");
        assert_eq!(modes(&terminal) & (libc::ECHO | libc::ICANON), 0);
        for (typed, name) in [("ş", "ş;"), (" ", "boşluk;"), ("\x1b[D", "sol;"), ("\r", "enter;")] {
            person.write_all(typed.as_bytes()).unwrap();
            assert_eq!(read_until(&mut person, ";"), name);
        }
        match last_key {
            Some(key) => person.write_all(key).unwrap(),
            None => interrupt(&child),
        }
        let status = child.wait().unwrap();
        assert_eq!(((status.code(), status.signal()), modes(&terminal)), (ending, before));
    }
}

fn the_seed_can_be_set(backend: Backend) {
    let scratch = Scratch::with("a.tpd", DICE);
    let mut program = scratch.program(backend, "a.tpd");
    assert_ne!(Outcome::of(program.env_remove("TPD_SEED")), Outcome::of(&mut program));
    assert_eq!(["1", "7"].map(|seed| Outcome::of(program.env("TPD_SEED", seed))), THROWS.map(Outcome::printing));
    Outcome::of(program.env("TPD_SEED", "yedi")).assert_fails(3, "H474");

    scratch.write("a.tpd", DICE.replace("{ ", "{ tohumla(7). "));
    assert_eq!(Outcome::of(scratch.program(backend, "a.tpd").env("TPD_SEED", "1")), Outcome::printing(THROWS[1]));
}
