//! Runs and debugs programs on a host in memory, a little at a time.

use std::sync::Arc;

use tpd_base::host::MemoryHost;
use tpd_base::io::Wait;
use tpd_base::message::Language;
use tpd_base::source::SourceFile;

use super::debug::{self, Debugger, Motion, Order, Reason};
use super::{Interpreter, Script, Session, Status};
use crate::lang;
use crate::tree::Program;

const ADDER: &str = "fonksiyon ana() {
    a, b tamsayı olsun.
    ekrana \"? \" yaz.
    klavyeden a, b oku.
    ekrana a + b yaz.
}
başla ana().";

fn checked(text: &str) -> (Program, [SourceFile; 1]) {
    let files = [SourceFile { name: "a.tpd".to_owned(), text: text.to_owned() }];
    let checked = lang::check(&files);
    (checked.program.unwrap_or_else(|| panic!("{:?}", checked.diagnostics)), files)
}

pub(super) fn with_interpreter(text: &str, test: impl FnOnce(&mut Interpreter, &MemoryHost)) {
    let ((program, files), host) = (checked(text), Arc::new(MemoryHost::default()));
    let script = Script::new(&program, &files, Language::English);
    test(&mut Interpreter::new(&mut Session::new(host.clone()), &script), &host);
}

#[test]
fn it_returns_for_input_and_goes_on_in_the_middle_of_a_number() {
    with_interpreter(ADDER, |run, host| {
        assert_eq!((run.resume(100), host.screen()), (Status::Blocked(Wait::Input), "? ".to_owned()));
        host.type_in("40 1");
        assert_eq!([run.resume(100), run.resume(100)], [Status::Blocked(Wait::Input); 2]);
        host.type_in("2\n");
        assert_eq!((run.resume(100), host.screen()), (Status::Ended(0), "? 52".to_owned()));
    });
}

#[test]
fn any_share_of_steps_gives_the_same_result() {
    let text = "fonksiyon fib(tamsayı n -> tamsayı) {
            eğer n { < 2 ise: n değerini ver. }
            fib(n - 1) + fib(n - 2) değerini ver.
        }
        fonksiyon ana() { 1 ile 9 arasındaki n için ekrana fib(n), \" \" yaz. }
        başla ana().";
    for steps in [1, 2, 7] {
        with_interpreter(text, |run, host| {
            let returns =
                std::iter::repeat_with(|| run.resume(steps)).take_while(|&it| it == Status::OutOfSteps).count();
            assert!(returns > 200 / steps as usize, "{returns} returns");
            assert_eq!(host.screen(), "1 1 2 3 5 8 13 21 34 ");
        });
    }
}

#[test]
fn an_endless_loop_returns_too() {
    with_interpreter("fonksiyon ana() { 1 < 2 oldukça { } } başla ana().", |run, _| {
        assert_eq!([run.resume(1000), run.resume(1000)], [Status::OutOfSteps; 2]);
    });
}

#[test]
fn files_and_messages_go_through_the_host() {
    let text =
        "fonksiyon ana() { f dosya olsun. f <- aç(\"not.txt\", \"yaz\"). f dosyasına 7 yaz. aç(\"yok\", \"oku\"). }
        başla ana().";
    with_interpreter(text, |run, host| {
        assert_eq!(run.resume(100), Status::Ended(3));
        assert_eq!((host.file("not.txt"), host.reports()[0].code), (Some(b"7".to_vec()), "H511"));
    });
}

#[test]
fn the_debugger_returns_for_orders_and_for_input() {
    let ((program, files), host) = (checked(ADDER), Arc::new(MemoryHost::default()));
    let (script, mut session) = (Script::for_debugger(&program, &files, Language::English), Session::new(host.clone()));
    let mut debugger = Debugger::new(&mut session, &script, None, &[]);
    let is_paused = |status, reason| matches!(status, debug::Status::Paused(pause) if pause.reason == reason);
    assert!(is_paused(debugger.resume(100, || 0), Reason::Entry));
    assert!(matches!(debugger.resume(100, || 0), debug::Status::NeedsOrder));
    debugger.give(Order::Resume(Motion::Continue));
    assert!(matches!(debugger.resume(2, || 0), debug::Status::OutOfSteps));
    assert!(matches!(debugger.resume(100, || 0), debug::Status::Blocked(Wait::Input)));
    host.type_in("1 2\n");
    assert!(is_paused(debugger.resume(100, || 0), Reason::End));
    assert_eq!(host.screen(), "? 3");
}

#[test]
fn a_change_to_a_constant_aggregate_is_not_seen_by_the_next_call() {
    let text = "fonksiyon f() {
            d tamsayı[2][1] olsun. l liste olsun. s yazı olsun.
            d <- dizi tamsayı[2][1] (1, -2). l <- [1, [2]] + [3]. s <- s + \"ab\".
            ekrana d, l, s yaz.
            d[2][1] <- 9. s[1] <- 'x'.
            ekrana d[2][1], s, \"\\n\" yaz.
        }
        fonksiyon ana() { f(). f(). }
        başla ana().";
    with_interpreter(text, |run, host| {
        assert_eq!((run.resume(100), host.screen()), (Status::Ended(0), "((1), (-2))[1, [2], 3]ab9xb\n".repeat(2)));
    });
}

#[test]
fn an_aggregate_of_constants_fails_only_when_it_is_reached() {
    for aggregate in ["[1, 9223372036854775807 + 1]", "[1.0 / 0.0]", "dizi tamsayı[1] (-9223372036854775807 * 2)"] {
        let text = format!("fonksiyon ana() {{ ekrana 1 yaz. ekrana {aggregate} yaz. }} başla ana().");
        with_interpreter(&text, |run, host| {
            assert_eq!((run.resume(100), host.screen()), (Status::Ended(3), "1".to_owned()), "{aggregate}");
        });
    }
}
