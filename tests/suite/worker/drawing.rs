//! The strokes that go to the page, and the keys that come from it.

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::client::{Client, program};

pub fn trials() -> Vec<Trial> {
    crate::trials![
        strokes_are_sent_and_not_saved,
        a_large_drawing_comes_in_parts,
        a_game_shows_whole_frames_and_hears_keys,
        stepping_back_undoes_the_drawing,
    ]
}

/// The `drawing` events that come next, and the event after them.
fn drawings(client: &mut Client) -> (Vec<Value>, Value) {
    let mut events = Vec::new();
    loop {
        let event = client.event();
        if event["type"] != "drawing" {
            return (events, event);
        }
        client.send(json!({"type": "ack"}));
        events.push(event);
    }
}

fn strokes(events: &[Value]) -> Vec<Value> {
    events.iter().flat_map(|event| event["strokes"].as_array().unwrap().clone()).collect()
}

fn strokes_are_sent_and_not_saved() {
    let mut client = Client::run(&program(&[
        "hız(0). temizle(). boyamaya_başla(). ileri(10). sola(90). boyamayı_bitir().",
        "renk(255, 0, 0). dikdörtgen(1, 2, 3, 4). yazı_çiz(5, 6, \"<ş>\").",
    ]));
    let (events, end) = drawings(&mut client);
    let expected = [
        json!({"kind": "clear"}),
        json!({"kind": "line", "from": [0.0, 0.0], "to": [10.0, 0.0], "width": 2.0, "colour": "#000000"}),
        json!({"kind": "polygon", "corners": [[0.0, 0.0], [10.0, 0.0]], "beneath": 1, "colour": "#000000"}),
        json!({"kind": "rectangle", "at": [1.0, 2.0], "size": [3.0, 4.0], "colour": "#ff0000"}),
        json!({"kind": "text", "at": [5.0, 6.0], "text": "<ş>", "colour": "#ff0000"}),
    ];
    assert_eq!((strokes(&events), end), (expected.to_vec(), json!({"type": "exit", "status": 0})));
    let turtle = events.iter().map(|event| &event["turtle"]).rfind(|turtle| !turtle.is_null());
    assert_eq!(turtle, Some(&json!({"at": [10.0, 0.0], "heading": 90.0, "seconds": 0.0})));
    assert_eq!(client.scratch.names(), ["notlar.txt"]);
}

fn a_large_drawing_comes_in_parts() {
    let (events, _) = drawings(&mut Client::run(&program(&["1 ile 20000 arasındaki i için daire(i, 0, 1)."])));
    assert!(events.iter().all(|event| event["strokes"].as_array().unwrap().len() <= 2000));
    assert!(strokes(&events).iter().map(|stroke| stroke["at"][0].as_f64().unwrap()).eq((1..=20_000).map(f64::from)));
}

fn a_game_shows_whole_frames_and_hears_keys() {
    let text = program(&[
        "t yazı olsun. t <- tuş().",
        "temizle(). daire(0, 0, 5).",
        "t = \"\" oldukça { bekle(0.01). t <- tuş(). }",
        "ekrana t yaz. klavyeden t oku.",
    ]);
    for mode in ["run", "debug"] {
        let mut client = Client::new().start(mode, &text, &[5]);
        client.expect("listening");
        while client.expect("drawing")["complete"] != 2 {}
        client.send(json!({"type": "key", "key": "sol"}));
        client.expect("waiting");
        assert_eq!(client.output.concat(), "sol");
    }
}

fn stepping_back_undoes_the_drawing() {
    let text = program(&["hız(0).", "ileri(10).", "sola(90).", "daire(1, 2, 3)."]);
    let mut client = Client::new().start("debug", &text, &[5]);
    let drawn = |strokes, heading| json!({"strokes": strokes, "turtle": {"at": [10.0, 0.0], "heading": heading}});
    let (events, pause) = drawings(&mut client);
    assert_eq!((strokes(&events).len(), &pause["drawn"]), (2, &drawn(2, 90.0)));
    let earlier = [drawn(1, 90.0), drawn(1, 0.0), json!({"strokes": 0, "turtle": null})];
    assert_eq!(["back"; 3].map(|how| client.go(how)["drawn"].take()), earlier);
    // Each of these is a pause, so no stroke is sent twice.
    assert_eq!(["over"; 3].map(|how| client.go(how)["drawn"].take()), [drawn(1, 0.0), drawn(1, 90.0), drawn(2, 90.0)]);
}
