//! Moving through a program: steps, breakpoints, pausing, and stepping back.

use libtest_mimic::Trial;
use serde_json::json;

use super::client::{Client, line, program, variables, variables_of};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        steps_go_into_over_and_out,
        the_tests_of_loops_and_cases_are_steps,
        a_breakpoint_moves_to_the_next_command,
        an_endless_loop_can_be_paused,
        stepping_forward_again_repeats_no_effect,
        a_run_time_error_stops_with_the_variables_on_view,
        the_history_is_bounded,
        a_deep_stack_is_abridged_and_unwinds,
        tupdil_steps_by_lines_and_shows_its_own_values,
        tupdil_prints_its_compile_error,
    ]
}

const CALLS: &str = "fonksiyon kare(tamsayı n -> tamsayı) {
    n * n ver.
}
fonksiyon ana() {
    a tamsayı olsun.
    a <- kare(2).
    a <- kare(a).
    ekrana a yaz.
}
başla ana().";

fn steps_go_into_over_and_out() {
    let (mut client, entry) = Client::debug(CALLS, &[]);
    assert_eq!((line(&entry), &entry["reason"], &entry["canGoBack"]), (9, &json!("entry"), &json!(false)));
    assert_eq!(["over"; 3].map(|how| line(&client.go(how))), [4, 5, 6]);
    let inside = client.go("into");
    assert_eq!((line(&inside), variables(&inside)), (1, "n=4*".to_owned()));
    let names = inside["frames"].as_array().unwrap().iter().map(|frame| &frame["name"]);
    assert_eq!(names.collect::<Vec<_>>(), ["kare", "ana", "başla"]);
    assert_eq!(inside["frames"][1]["range"]["start"], json!({"line": 6, "character": 9}));
    assert_eq!(variables_of(&inside["frames"][1]), "a=4");
    let outside = client.go("out");
    assert_eq!((line(&outside), variables(&outside)), (7, "a=16*".to_owned()));
    assert_eq!(line(&client.go("over")), 8);
    let end = client.go("over");
    assert_eq!((&end["reason"], &end["canGoOn"]), (&json!("end"), &json!(false)));
    assert_eq!(client.go("into"), end);
    assert_eq!(line(&client.go("back")), 8);
}

fn the_tests_of_loops_and_cases_are_steps() {
    let text = program(&[
        "n tamsayı olsun. n <- 0.",
        "n < 1 oldukça",
        "    n <- n + 1.",
        "1 ile 2 arasındaki i için",
        "    n <- n + i.",
        "{ n <- n - 1. }",
        "ta ki n = 2 olana kadar.",
        "eğer n {",
        "    1 ise: ekrana 1 yaz.",
        "    2 ise:",
        "        ekrana 2 yaz.",
        "}",
    ]);
    let (mut client, _) = Client::debug(&text, &[1]);
    let lines = [1, 2, 3, 2, 4, 5, 4, 5, 4, 6, 7, 6, 7, 8, 9, 10, 11, 13];
    assert_eq!(lines.map(|_| line(&client.go("over"))), lines);
}

fn a_breakpoint_moves_to_the_next_command() {
    let lines = ["1 ile 9 arasındaki i için {", "", "! not", "eğer i // 4 {", "0 ise: ekrana i yaz.", "}", "}"];
    let (mut client, first) = Client::debug(&program(&lines), &[2]);
    assert_eq!((line(&first), &first["reason"]), (4, &json!("breakpoint")));
    assert_eq!(variables(&client.go("continue")), "i=2*");
    client.send(json!({"type": "breakpoints", "lines": [5]}));
    assert_eq!(["continue"; 2].map(|how| variables(&client.go(how))), ["i=4", "i=8"]);
    assert_eq!(client.go("continue")["reason"], "end");
}

fn an_endless_loop_can_be_paused() {
    let (mut client, _) = Client::debug(&program(&["doğru oldukça {}"]), &[1]);
    client.send(json!({"type": "breakpoints", "lines": []}));
    client.resume("continue");
    client.send(json!({"type": "pause"}));
    assert_eq!(line(&client.pause()), 1);
    client.resume("continue");
    client.send(json!({"type": "breakpoints", "lines": [1]}));
    assert_eq!(client.pause()["reason"], "breakpoint");
}

fn stepping_forward_again_repeats_no_effect() {
    let text = program(&[
        "d dosya olsun. n tamsayı olsun.",
        r#"d <- aç("notlar.txt", "ekle")."#,
        r#"ekrana "a" yaz."#,
        "klavyeden n oku.",
        "d dosyasına n yaz.",
        r#"ekrana "b" yaz."#,
    ]);
    let (mut client, _) = Client::debug(&text, &[3, 7]);
    client.resume("continue");
    client.expect("waiting");
    client.send(json!({"type": "input", "text": "5\n"}));
    let last = client.pause();
    assert_eq!(client.scratch.read("notlar.txt"), "5");
    let earlier = ["back"; 4].map(|how| client.go(how));
    assert_eq!(earlier.each_ref().map(line), [6, 5, 4, 3]);
    assert_eq!(earlier.each_ref().map(|pause| &pause["outputEvents"]), [1, 1, 1, 0]);
    assert_eq!(variables(&earlier[2]), "d=dosya #1 n=?");
    assert_eq!(client.go("into"), earlier[2]);
    assert_eq!(client.go("continue"), last);
    assert_eq!(client.go("continue")["outputEvents"], 2);
    assert_eq!(client.output, ["a", "b"]);
    assert_eq!(client.scratch.read("notlar.txt"), "5");
}

fn a_run_time_error_stops_with_the_variables_on_view() {
    let (mut client, _) =
        Client::debug(&program(&["a tamsayı[2] olsun.", "1 ile 3 arasındaki i için", "a[i] <- i."]), &[]);
    client.resume("continue");
    assert_eq!(client.expect("message")["severity"], "error");
    let error = client.pause();
    assert_eq!((&error["reason"], &error["canGoOn"]), (&json!("error"), &json!(false)));
    assert_eq!((line(&error), variables(&error)), (3, "a=(1 2) i=3".to_owned()));
    assert_eq!(["back"; 2].map(|how| variables(&client.go(how))), ["a=(1 2) i=3*", "a=(1 2*) i=2"]);
    assert_eq!(client.go("continue"), error);
}

/// The client's limit on memory leaves room for only a few copies of the array.
fn the_history_is_bounded() {
    let text = program(&["a tamsayı[1000000] olsun.", "1 ile 1000000 arasındaki i için", "a[i] <- i."]);
    let (mut client, _) = Client::debug(&text, &[4]);
    let last_store = variables(&client.go("back"));
    assert!(last_store.ends_with(" 99 100 +999900)* i=1000000"), "{last_store}");
    assert_eq!((2..).find(|_| client.go("back")["canGoBack"] == false), Some(1000));
    assert!(variables(&client.go("back")).ends_with("+999900) i=999501*"));
    #[cfg(target_os = "linux")]
    assert!(client.peak_memory() < 100);
}

fn a_deep_stack_is_abridged_and_unwinds() {
    let text = "fonksiyon dal(tamsayı n, yazı s) {
        eğer n { 0 ise:
            çık. }
        dal(n - 1, s).
        eğer n { 50000 ise:
            ekrana s yaz. }
    }
    başla dal(100000, \"dip\").";
    let (mut client, bottom) = Client::debug(text, &[2, 5]);
    assert_eq!(bottom["frames"].as_array().unwrap().len(), 30);
    assert_eq!(bottom["omittedFrames"], 100_002 - 30);
    let middle = client.go("continue");
    assert_eq!(variables(&middle), "n=50000 s=\"dip\"");
    assert_eq!([&bottom, &middle].map(|pause| &pause["frames"][1]["call"]), ["dal(1, \"dip\")", "dal(…, …)"]);
    assert_eq!(variables_of(&middle["frames"][29]), "n=50029 s=\"dip\"");
    assert_eq!(client.go("continue")["reason"], "end");
}

fn debug_tupdil(lines: &str) -> Client {
    let (mut client, text) = (Client::new(), format!("Programı başlat.\n{lines}\nProgramı bitir."));
    client.send(
        json!({"type": "start", "mode": "debug", "language": "en", "name": "a.tup", "text": text, "breakpoints": []}),
    );
    client
}

fn tupdil_steps_by_lines_and_shows_its_own_values() {
    let mut client =
        debug_tupdil("a bir reel-sayı olsun.\na değeri 1.000,50 olsun.\n6. satıra zıpla.\na yazdır.\na yazdır.");
    assert_eq!(line(&client.pause()), 0);
    for (next, shown) in [(1, ""), (2, "a=?*"), (3, "a=1.000,5*"), (5, "a=1.000,5")] {
        let pause = client.go("over");
        assert_eq!((line(&pause), variables(&pause).as_str()), (next, shown));
    }
    assert_eq!(client.go("over")["frames"][0]["variables"][0]["type"], "reel-sayı");
}

fn tupdil_prints_its_compile_error() {
    let mut client = debug_tupdil("1000 yazdır.");
    assert_eq!(client.event()["code"], "H621");
    client.expect("exit");
    assert_eq!(client.output.concat(), "Compile error at line 2.\n");
}
