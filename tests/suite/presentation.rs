//! How messages and the help reach a person: on a terminal, in their language, and not too many.

use std::fs::File;
use std::io::Read;
use std::os::fd::FromRawFd;
use std::process::Command;
use std::ptr::{null, null_mut};

use libtest_mimic::Trial;

use crate::explanations::codes;
use crate::scratch::{Backend, Outcome, Scratch};

const TWO_MISTAKES: &str = "fonksiyon f() { ekrana elma yaz. ekrana armut yaz. } başla f().";

pub fn trials() -> Vec<Trial> {
    crate::trials![
        terminal_gets_colour_unless_it_is_refused,
        only_a_terminal_gets_the_count_and_the_pointer,
        flood_of_messages_is_cut_and_keeps_its_error,
        turkish_help_and_complaints_have_no_english,
        mutual_recursion_is_folded_alike_by_every_backend,
        runaway_mutual_recursion_has_no_count,
    ]
}

/// What a command writes to standard error when that is a terminal. It must fit in the terminal's buffer.
fn on_a_terminal(mut command: Command, no_colour: &str) -> String {
    let (mut master, mut slave) = (0, 0);
    // SAFETY: `openpty` fills in two new descriptors, and each gets one owner.
    let (mut screen, terminal) = unsafe {
        assert_eq!(libc::openpty(&mut master, &mut slave, null_mut(), null(), null()), 0);
        (File::from_raw_fd(master), File::from_raw_fd(slave))
    };
    command.env("TERM", "xterm").env("NO_COLOR", no_colour).stderr(terminal).output().unwrap();
    drop(command);
    let mut shown = Vec::new();
    // A terminal that has been closed ends in an error.
    let _ = screen.read_to_end(&mut shown);
    String::from_utf8(shown).unwrap().replace("\r\n", "\n")
}

fn terminal_gets_colour_unless_it_is_refused() {
    let scratch = Scratch::with("a.tpd", TWO_MISTAKES);
    scratch.write("b.tpd", "başla 1 / 0.");
    for arguments in [["check", "a.tpd"], ["run", "b.tpd"], ["interpret", "b.tpd"], ["run", "yok.tpd"]] {
        assert!(on_a_terminal(scratch.tpdc_command(&arguments), "").contains('\x1B'));
        let plain = on_a_terminal(scratch.tpdc_command(&arguments), "1");
        let piped = Outcome::of(scratch.tpdc_command(&arguments).env_remove("NO_COLOR")).err;
        assert!(!plain.contains('\x1B') && !piped.is_empty() && plain.starts_with(&piped), "{plain}");
    }
}

fn only_a_terminal_gets_the_count_and_the_pointer() {
    let scratch = Scratch::with("a.tpd", TWO_MISTAKES);
    let shown = |language| on_a_terminal(scratch.tpdc_command(&["check", "a.tpd", "--lang", language]), "1");
    for (text, count) in [(shown("tr"), "\n2 hata"), (shown("en"), "2 errors")] {
        assert!(text.ends_with(&format!("tpdc explain {}\n", codes(&text)[0])) && text.contains(count), "{text}");
        assert_eq!(text.matches("tpdc explain").count(), 1);
    }
    assert!(!scratch.tpdc(&["check", "a.tpd"]).err.contains("tpdc explain"));
    scratch.write("a.tpd", "başla yok.");
    assert!(shown("tr").contains("tpdc explain") && !shown("tr").contains("1 hata"));
}

fn flood_of_messages_is_cut_and_keeps_its_error() {
    let scratch = Scratch::with("a.tpd", format!("fonksiyon f() {{\n{}}}\nbaşla yok.", "1.\n".repeat(200)));
    let outcome = scratch.tpdc(&["check", "a.tpd"]);
    outcome.assert_fails(1, "… ve 151 ileti daha var.");
    let codes = codes(&outcome.err);
    assert!(codes.len() == 50 && codes[49].starts_with('H'), "{codes:?}");
}

fn turkish_help_and_complaints_have_no_english() {
    const ENGLISH: &str = "usage options arguments commands default possible values print the error invalid unexpected \
        required file status try information";
    let scratch = Scratch::with("a.tpd", "başla 1.");
    let overview = scratch.tpdc(&["--help"]).out;
    let listed = overview.lines().skip_while(|line| *line != "Komutlar:").skip(1);
    let subcommands: Vec<_> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert!(subcommands.contains(&"explain"), "{overview}");
    let endings = ["--help", "-h", "--yok", "--lang", "--help=1"];
    let mut lines: Vec<_> =
        subcommands.iter().chain(&[""]).flat_map(|name| endings.map(|ending| format!("{name} {ending}"))).collect();
    lines.extend(["", "help", "a.tpd --emit=", "a.tpd -O3", "a.tpd b c", "a.tpd"].map(str::to_owned));
    for line in lines {
        let said = |language| {
            let mut command = scratch.tpdc_command(&line.split_whitespace().collect::<Vec<_>>());
            let outcome = Outcome::of(command.env("TPD_LANG", language).env("CC", "false"));
            (outcome.out + &outcome.err).to_lowercase()
        };
        let is_english =
            |text: &str| text.split([' ', '\n', ':', '[']).any(|word| ENGLISH.split(' ').any(|it| it == word));
        assert!(!is_english(&said("tr")), "tpdc {line}: {}", said("tr"));
        assert!(is_english(&said("en")) && !said("en").contains(['ş', 'ğ', 'ı']), "tpdc {line}: {}", said("en"));
    }
}

/// The message of two functions that call each other from 1000 down, and divide by zero at `last`.
fn message_of_mutual_recursion(last: i32) -> String {
    let program = format!(
        "fonksiyon tek(tamsayı n -> gerçel) {{ 1 + çift(n - 1) ver. }}\n\
         fonksiyon çift(tamsayı n -> gerçel) {{ 1 / (n - {last}) + tek(n - 1) ver. }}\nbaşla çift(1000).\n"
    );
    let [first, others @ ..] = Backend::ALL.map(|backend| Scratch::with("a.tpd", &program).run(backend, "a.tpd", b""));
    others.iter().for_each(|other| assert_eq!(*other, first));
    first.err
}

fn mutual_recursion_is_folded_alike_by_every_backend() {
    let message = message_of_mutual_recursion(0);
    assert!(message.contains("`tek` içinde (500 kez)") && message.contains("`çift` içinde (500 kez)"), "{message}");
}

fn runaway_mutual_recursion_has_no_count() {
    let message = message_of_mutual_recursion(1);
    assert_eq!(codes(&message), ["H432"]);
    assert!(message.contains("`tek` içinde\n") && message.contains("`çift` içinde\n") && !message.contains("kez)"));
}
