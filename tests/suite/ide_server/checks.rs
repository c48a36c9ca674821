//! Checking an exercise: what the page is told, and what is refused.

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::client::{PROGRAM, Server, eventually, scratch};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        wrong_output_is_told_by_its_first_line,
        errors_have_their_line_and_the_language_asked_for,
        endless_printing_is_cut_short,
        check_leaves_the_folder_alone,
        unusable_checks_are_refused,
        check_needs_room_for_a_process,
    ]
}

fn first_exercise(server: &Server) -> (String, Value) {
    let exercise = server.get("/api/course").json()[0]["exercises"][0].take();
    (exercise["id"].as_str().unwrap().to_owned(), exercise)
}

/// The assessment of a program whose second line is `command`.
fn assess(server: &Server, command: &str) -> Value {
    server.check(&first_exercise(server).0, &format!("fonksiyon ana() {{\r\n{command}\r\n}}\r\nbaşla ana().")).json()
}

fn wrong_output_is_told_by_its_first_line() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let (_, exercise) = first_exercise(&server);
    let expected = exercise["cases"][0]["output"].as_str().unwrap().lines().next();
    let outcome = json!({ "kind": "wrong-output", "line": 1, "expected": expected, "found": "başka" });
    assert_eq!(assess(&server, r#"ekrana "başka" yaz."#)["outcomes"][0], outcome);
}

fn errors_have_their_line_and_the_language_asked_for() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let refused = assess(&server, "ekrana bilinmeyen yaz.");
    assert_eq!(refused["outcomes"][0]["kind"], "not-compiled");
    assert_eq!(refused["errors"][0]["place"]["line"], 2);
    let failed = &assess(&server, "1 ile 2 arasındaki n için ekrana 6 / (n - 2) yaz.")["outcomes"][0];
    assert!(failed["kind"] == "run-time-error" && failed["place"]["line"] == 2, "{failed}");
    assert!(failed["text"].as_str().unwrap().contains("zero"), "{failed}");
}

fn endless_printing_is_cut_short() {
    let scratch = scratch();
    let assessment = assess(&Server::start(&scratch), r#"doğru oldukça ekrana "yine ve yine" yaz."#);
    assert_eq!(assessment["outcomes"][0]["kind"], "too-much-output");
}

fn check_leaves_the_folder_alone() {
    let scratch = scratch();
    let assessment = assess(&Server::start(&scratch), r#"aç("a.tpd", "yaz") dosyasına "silindi" yaz."#);
    assert_eq!(assessment["outcomes"][0]["kind"], "wrong-output");
    assert_eq!(scratch.read("iş/a.tpd"), PROGRAM);
}

fn unusable_checks_are_refused() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let (id, _) = first_exercise(&server);
    server.check("böyle-bir-alıştırma-yok", PROGRAM).assert_refuses(404, "missing");
    server.check(&id, "%PDF-1.7").assert_refuses(415, "not-a-program");
    server.check(&id, &"a".repeat(17 << 20)).assert_refuses(413, "too-large");
    for (body, status) in [("{", 400), (r#"{"text":""}"#, 422)] {
        server.ask("POST /api/check", &[&server.host(), &server.bearer()], body).assert_refuses(status, "failed");
    }
}

fn check_needs_room_for_a_process() {
    let scratch = scratch();
    let server = Server::start(&scratch);
    let (id, _) = first_exercise(&server);
    let mut sockets: Vec<_> = (0..32).map(|_| server.socket("run").unwrap()).collect();
    server.check(&id, PROGRAM).assert_refuses(503, "failed");
    sockets.pop();
    eventually(|| server.check(&id, PROGRAM).status == 200);
    assert_eq!(server.check(&id, PROGRAM).status, 200, "the room was not given back");
}
