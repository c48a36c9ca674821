//! What the debugger shows of calls: their arguments, and what they return.

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::client::{Client, program};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        a_call_keeps_the_arguments_that_it_began_with,
        long_arguments_and_results_are_abridged,
        a_result_is_shown_after_its_return_also_when_stepping_back,
        stepping_over_shows_each_call_of_the_command,
        a_long_chain_of_returns_keeps_its_first_and_its_last,
    ]
}

const FIBONACCI: &str = "fonksiyon fib(tamsayı n -> tamsayı) {
    eğer n { < 2 ise:
        n ver. }
    fib(n - 1) + fib(n - 2) ver.
}
fonksiyon ana() {
    ekrana fib(3) yaz.
    ekrana fib(1), mutlak(-1), ters(\"ab\"), fib(2) yaz.
    göster(fib(0)).
}
fonksiyon göster(tamsayı n) { ekrana n yaz. }
başla ana().";

fn calls(pause: &Value) -> Vec<&str> {
    pause["frames"].as_array().unwrap().iter().map(|frame| frame["call"].as_str().unwrap()).collect()
}

fn returned(pause: &Value) -> Vec<String> {
    let spelled = |it: &Value| format!("{} → {}", it["call"].as_str().unwrap(), it["value"].as_str().unwrap());
    pause["returned"].as_array().unwrap().iter().map(spelled).collect()
}

fn a_call_keeps_the_arguments_that_it_began_with() {
    let text = "fonksiyon f(tamsayı n, tamsayı[] d, yazı s) {
        n <- 0. d[1] <- 0. s <- \"\".
    }
    başla f(3, dizi tamsayı[2](4, 5), \"a\\n\").";
    let (_client, pause) = Client::debug(text, &[2]);
    assert_eq!(calls(&pause), ["f(3, (4, 5), \"a\\n\")", "başla"]);
    let (_client, pause) = Client::debug(FIBONACCI, &[2]);
    assert_eq!(calls(&pause), ["fib(1)", "fib(2)", "fib(3)", "ana()", "başla"]);
}

fn long_arguments_and_results_are_abridged() {
    let text = program(&[
        "l liste olsun. s yazı olsun. 1 ile 500 arasındaki i için { l <- i : l. s <- s + 'ş'. }",
        "l <- f(l, s, kayıt {tamsayı x = 1, gerçel y}).",
    ]) + "fonksiyon f(liste l, yazı s, kayıt {tamsayı x, gerçel y} k -> liste) { [[1], l] ver. }";
    let (mut client, _) = Client::debug(&text, &[2]);
    let call = format!("f([500, 499, 498, 497, …], \"{}…\", {{x=1, y=?}})", "ş".repeat(20));
    assert_eq!(returned(&client.go("over")), [format!("{call} → [[1], [500, 499, 498, …]]")]);
}

fn a_result_is_shown_after_its_return_also_when_stepping_back() {
    let (mut client, pause) = Client::debug(FIBONACCI, &[2]);
    assert!(returned(&pause).is_empty());
    client.send(json!({"type": "breakpoints", "lines": []}));
    assert_eq!(returned(&client.go("over")), ["fib(1) → 1"]);
    assert!(returned(&client.go("over")).is_empty());
    let out = client.go("out");
    assert_eq!(calls(&out), ["fib(1)", "fib(3)", "ana()", "başla"]);
    assert_eq!(returned(&out), ["fib(1) → 1", "fib(0) → 0", "fib(2) → 1"]);
    assert!(returned(&client.go("into")).is_empty());
    assert_eq!(client.go("back"), out);
}

fn stepping_over_shows_each_call_of_the_command() {
    let (mut client, _) = Client::debug(FIBONACCI, &[6]);
    assert_eq!(returned(&client.go("over")), ["fib(2) → 1", "fib(1) → 1", "fib(3) → 2"]);
    assert_eq!(returned(&client.go("over")), ["fib(1) → 1", "fib(1) → 1", "fib(0) → 0", "fib(2) → 1"]);
    assert_eq!(returned(&client.go("over")), ["fib(0) → 0"]);
    assert!(returned(&client.go("over")).is_empty(), "a function without a result returns nothing");
}

fn a_long_chain_of_returns_keeps_its_first_and_its_last() {
    let text = "fonksiyon say(tamsayı n -> tamsayı) {
        eğer n { 0 ise:
            0 ver. }
        1 + say(n - 1) ver.
    }
    başla say(5000).";
    let (mut client, _) = Client::debug(text, &[2]);
    assert_eq!(returned(&client.go("out")), [0, 1, 2, 3, 4, 5, 6, 5000].map(|n| format!("say({n}) → {n}")));
}
