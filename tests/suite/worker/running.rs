//! Running at full speed: output, input, messages and the end of the process.

use std::io::Read;
use std::iter::from_fn;

use libtest_mimic::Trial;
use serde_json::json;

use super::client::{Client, program};
use crate::scratch::Scratch;

pub fn trials() -> Vec<Trial> {
    crate::trials![
        a_prompt_comes_before_waiting_for_input,
        input_can_end,
        a_compile_error_has_the_editors_range_and_a_fix,
        run_time_messages_follow_the_output_before_them,
        an_endless_loop_shows_its_output_and_ends_with_standard_input,
        endless_printing_waits_for_acknowledgements,
        long_output_arrives_whole_in_bounded_pieces,
        a_bad_request_is_named_and_ignored,
        the_help_leaves_the_worker_out,
    ]
}

fn a_prompt_comes_before_waiting_for_input() {
    let text = program(&["ad yazı olsun.", r#"ekrana "Adın? " yaz."#, "klavyeden ad oku.", r#"ekrana ad, "!" yaz."#]);
    let mut client = Client::run(&text);
    client.expect("waiting");
    assert_eq!(client.output, ["Adın? "]);
    client.send(json!({"type": "input", "text": "Çağrı\n"}));
    assert_eq!(client.event(), json!({"type": "exit", "status": 0}));
    assert_eq!(client.output.concat(), "Adın? Çağrı!");
}

fn input_can_end() {
    let mut client = Client::run(&program(&["n tamsayı olsun.", "klavyeden n oku.", "ekrana n yaz."]));
    client.expect("waiting");
    client.send(json!({"type": "end-input"}));
    assert!(client.expect("message")["code"].as_str().unwrap().starts_with("H5"));
    assert_eq!(client.expect("exit")["status"], 3);
}

fn a_compile_error_has_the_editors_range_and_a_fix() {
    for mode in ["run", "debug"] {
        let text = program(&["toplam tamsayı olsun.", "toplam <- 1.", "ekrana \"😀g\u{306}\", toplan yaz."]);
        let mut client = Client::new().start(mode, &text.replace('\n', "\r\n"), &[]);
        let message = client.expect("message");
        let range = json!({"start": {"line": 3, "character": 15}, "end": {"line": 3, "character": 21}});
        assert_eq!([&message["stage"], &message["severity"]], ["compile", "error"]);
        assert_eq!(message["range"], range);
        assert_eq!(message["fix"], json!([{"range": range, "newText": "toplam"}]));
        assert_eq!(client.expect("exit")["status"], 1);
    }
}

fn run_time_messages_follow_the_output_before_them() {
    let lines = ["n tamsayı olsun.", "n <- 7.", "ekrana n yaz.", "n <- n / 2.", "ekrana n, 1 / (n - 3) yaz."];
    for mode in ["run", "debug"] {
        let mut client = Client::new().start(mode, &program(&lines), &[99]);
        if mode == "debug" {
            client.pause();
            client.resume("continue");
        }
        for (severity, line, output) in [("warning", 4, "7"), ("error", 5, "73")] {
            let message = client.expect("message");
            assert_eq!([&message["stage"], &message["severity"]], ["run", severity]);
            assert_eq!(message["range"]["start"]["line"], line);
            assert_eq!(client.output.concat(), output);
            assert_eq!(message["notes"].to_string().contains("The error happened in `ana`"), severity == "error");
        }
        let last = client.event();
        assert!(if mode == "run" { last["status"] == 3 } else { last["reason"] == "error" }, "{last}");
    }
}

fn an_endless_loop_shows_its_output_and_ends_with_standard_input() {
    let text = program(&["n tamsayı olsun.", "n <- 0.", "ekrana \"bekle\" yaz.", "n < 2 oldukça n <- 1 - n."]);
    for mode in ["run", "debug"] {
        let mut client = Client::new().start(mode, &text, &[5]);
        assert_eq!(from_fn(|| client.any_event()).find(|event| event["type"] == "output").unwrap()["text"], "bekle");
        drop(client.child.stdin.take());
        assert_eq!(client.child.wait().unwrap().code(), Some(0));
    }
}

fn endless_printing_waits_for_acknowledgements() {
    let mut client = Client::run(&program(&["1 ile 1000000000000 arasındaki i için ekrana i yaz."]));
    for acknowledgements in [4, 1] {
        for _ in 0..acknowledgements {
            assert_eq!(client.any_event().unwrap()["type"], "output");
        }
        if acknowledgements == 4 {
            client.send(json!({"type": "ack"}));
        }
    }
    // Another process runs meanwhile, which gives this one the chance to send too much.
    client.scratch.tpdc(&["--version"]);
    drop(client.child.stdin.take());
    assert_eq!(client.any_event(), None);
}

fn long_output_arrives_whole_in_bounded_pieces() {
    let lines = ["s yazı olsun.", r#"s <- "ağ😀"."#, "1 ile 16 arasındaki i için s <- s + s.", "ekrana s yaz."];
    for (mode, last) in [("run", "exit"), ("debug", "paused")] {
        let mut client = Client::new().start(mode, &program(&lines), &[5]);
        client.expect(last);
        assert!(client.output.iter().all(|piece| piece.len() <= 32 << 10));
        assert!(client.output.concat() == "ağ😀".repeat(1 << 16));
    }
}

fn a_bad_request_is_named_and_ignored() {
    let mut client = Client::new();
    client.send(json!({"type": "dance"}));
    let mut client = client.start("run", "başla 6 * 7.", &[]);
    client.expect("exit");
    assert_eq!(client.output.concat(), "42\n");
    let mut said = String::new();
    client.child.stderr.take().unwrap().read_to_string(&mut said).unwrap();
    assert!(said.contains("ignored a request") && said.contains("dance"), "{said}");
}

fn the_help_leaves_the_worker_out() {
    let help = Scratch::with("a.txt", "").tpdc(&["--help"]).out;
    assert!(help.contains("interpret") && !help.contains("worker"), "{help}");
}
