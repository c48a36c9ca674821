//! Running and debugging a program that uses other files.

use std::fs;

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::client::{Client, line, variables};
use crate::scratch::repository;

const MAIN: &str = "\"alt/k.tpd\" dosyasını kullan.
fonksiyon ana() {
    ekrana pay(2) yaz.
    ekrana pay(0) yaz.
}
başla ana().";
const USED: &str = "fonksiyon pay(tamsayı n -> tamsayı) {
    m tamsayı olsun.
    m <- bölüm(6, n).
    m ver.
}";

pub fn trials() -> Vec<Trial> {
    crate::trials![
        an_open_file_takes_the_place_of_the_saved_one,
        a_compile_error_names_its_file,
        a_map_beside_the_program_needs_no_setting,
        breakpoints_and_frames_belong_to_their_files,
    ]
}

fn start(mode: &str, saved: &str, others: Value) -> Client {
    let mut client = Client::new();
    client.scratch.write("alt/k.tpd", saved);
    client.send(json!({"type": "start", "mode": mode, "name": "a.tpd", "text": MAIN, "others": others}));
    client
}

fn place(it: &Value) -> Value {
    json!([it["file"], it["range"]["start"]["line"]])
}

fn an_open_file_takes_the_place_of_the_saved_one() {
    let edited = json!([{"name": "alt/k.tpd", "text": USED.replace('6', "8")}, {"name": "b.tpd", "text": "bozuk"}]);
    for (others, printed) in [(json!([]), "3"), (edited, "4")] {
        let mut client = start("run", USED, others);
        let failure = client.expect("message");
        assert_eq!((&failure["code"], place(&failure)), (&json!("H403"), json!(["alt/k.tpd", 2])));
        assert_eq!(client.expect("exit")["status"], 3);
        assert_eq!(client.output.concat(), printed);
    }
}

fn a_map_beside_the_program_needs_no_setting() {
    let example = |name| fs::read_to_string(repository().join("examples/irce").join(name)).unwrap();
    for mode in ["run", "debug"] {
        let mut client = Client::new();
        client.scratch.write("yol/map.geojson", example("map.geojson"));
        client.send(json!({"type": "start", "mode": mode, "name": "yol/a.irce", "text": example("yol_tarifi.irce")}));
        if mode == "run" {
            assert_eq!(client.expect("exit")["status"], 0);
        } else {
            client.pause();
            assert_eq!(client.go("continue")["reason"], "end");
        }
    }
}

fn a_compile_error_names_its_file() {
    let mut client = start("run", &USED.replace("m ver", "bilinmeyen ver"), json!([]));
    assert_eq!(place(&client.expect("message")), json!(["alt/k.tpd", 3]));
    assert_eq!(client.expect("exit")["status"], 1);
}

fn breakpoints_and_frames_belong_to_their_files() {
    let mut client = start("debug", "", json!([{"name": "alt/k.tpd", "text": USED, "breakpoints": [3]}]));
    let frames = |pause: &Value| pause["frames"].as_array().unwrap().iter().map(place).collect::<Value>();
    let inside = client.pause();
    assert_eq!(frames(&inside), json!([["alt/k.tpd", 3], [null, 2], [null, 5]]));
    assert_eq!(variables(&inside), "n=2 m=3*");

    // Line 3 of the first file has no breakpoint, so it is passed.
    client.send(json!({"type": "breakpoints", "file": "alt/k.tpd", "lines": [2]}));
    assert_eq!(frames(&client.go("continue")), json!([["alt/k.tpd", 2], [null, 3], [null, 5]]));
    assert_eq!(line(&client.go("back")), 1);
    assert_eq!(frames(&client.go("back")), json!([[null, 3], [null, 5]]));
}
