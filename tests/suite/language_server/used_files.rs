//! Following a program into the files that it uses, whether they are open or only saved.

use std::collections::BTreeMap;

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::editor::{Editor, URI};
use crate::scratch::Scratch;

const SQUARE_URI: &str = "file:///okul/kare.tpd";
const SQUARE: &str = "! Kareler\nfonksiyon alan(tamsayı a -> tamsayı) { a * a ver. }\n";
const USER: &str = "\"kare.tpd\" dosyasını kullan.\nbaşla ‸alan(5).\n";

pub fn trials() -> Vec<Trial> {
    crate::trials![
        names_lead_into_an_open_file,
        a_change_in_a_used_file_checks_its_user_again,
        renaming_reaches_saved_users,
    ]
}

fn open(editor: &mut Editor, uri: &str, text: &str) {
    editor.notify("textDocument/didOpen", json!({ "textDocument": { "uri": uri, "version": 1, "text": text } }));
}

/// The codes in the next `count` publications, by the URI.
fn published(editor: &mut Editor, count: usize) -> Value {
    let codes = |it: Value| {
        let codes = it["diagnostics"].as_array().unwrap().iter().map(|diagnostic| diagnostic["code"].clone());
        (it["uri"].as_str().unwrap().to_owned(), codes.collect::<Value>())
    };
    json!((0..count).map(|_| codes(editor.published())).collect::<BTreeMap<_, _>>())
}

/// The name `alan` at this place.
fn name_at(line: u32, character: u32) -> Value {
    json!({ "start": { "line": line, "character": character }, "end": { "line": line, "character": character + 4 } })
}

fn with_both_open() -> Editor {
    let mut editor = Editor::with(USER);
    assert_eq!(editor.diagnostics[0]["code"], "H240");
    open(&mut editor, SQUARE_URI, SQUARE);
    assert_eq!(published(&mut editor, 2), json!({ URI: [], SQUARE_URI: [] }));
    editor
}

fn names_lead_into_an_open_file() {
    let mut editor = with_both_open();
    let defined = json!({ "uri": SQUARE_URI, "range": name_at(1, 10) });
    assert_eq!(editor.ask("definition"), defined);
    assert_eq!(editor.ask("references"), json!([defined, { "uri": URI, "range": name_at(1, 6) }]));
    assert!(editor.ask("hover")["contents"]["value"].as_str().unwrap().contains("alan(tamsayı a -> tamsayı)"));
    assert!(editor.ask("completion")["items"].as_array().unwrap().iter().any(|item| item["label"] == "alan"));
    let on_path = editor.ask_with("definition", json!({ "position": { "line": 0, "character": 2 } }));
    assert_eq!(on_path.unwrap()["uri"], SQUARE_URI);

    let edit = |range| json!([{ "range": range, "newText": "yüzey" }]);
    let changes = json!({ "changes": { SQUARE_URI: edit(name_at(1, 10)), URI: edit(name_at(1, 6)) } });
    assert_eq!(editor.ask_with("rename", json!({ "newName": "yüzey" })).unwrap(), changes);
}

fn a_change_in_a_used_file_checks_its_user_again() {
    let mut editor = with_both_open();
    let changes = [
        (SQUARE.replace("alan", "yüzey"), json!({ URI: ["H201"], SQUARE_URI: [] })),
        (SQUARE.replace("a * a", "bilinmeyen"), json!({ URI: ["H201"], SQUARE_URI: ["H201"] })),
        (SQUARE.to_owned(), json!({ URI: [], SQUARE_URI: [] })),
    ];
    for ((text, codes), version) in changes.into_iter().zip(2..) {
        let document = json!({ "uri": SQUARE_URI, "version": version });
        editor.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [{ "text": text }] }),
        );
        assert_eq!(published(&mut editor, 2), codes);
    }
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": SQUARE_URI } }));
    assert_eq!(published(&mut editor, 2), json!({ URI: ["H240"], SQUARE_URI: [] }));
}

fn renaming_reaches_saved_users() {
    // The search for users goes two folders up, and so stays inside the scratch folder.
    let scratch = Scratch::with("a/b/kare.tpd", SQUARE);
    scratch.write("a/b/ana.tpd", USER.replace('‸', "").replacen('\n', " sabit tamsayı boy = 1 olsun.\n", 1));
    scratch.write("a/b/ilgisiz.tpd", format!("{SQUARE}başla alan(1)."));
    let [square, user] = ["a/b/kare.tpd", "a/b/ana.tpd"].map(|name| format!("file://{}", scratch.path(name).display()));
    let mut editor = Editor::with("");
    open(&mut editor, &square, SQUARE);
    assert_eq!(published(&mut editor, 1), json!({ &square: [] }));

    let mut rename = |name| {
        let position = json!({ "line": 1, "character": 10 });
        let parameters = json!({ "textDocument": { "uri": square }, "position": position, "newName": name });
        editor.request("textDocument/rename", parameters)
    };
    let edit = |range| json!([{ "range": range, "newText": "yüzey" }]);
    let changes = json!({ "changes": { &square: edit(name_at(1, 10)), &user: edit(name_at(1, 6)) } });
    assert_eq!(rename("yüzey").unwrap(), changes);
    assert!(rename("boy").unwrap_err().message.contains("zaten kullanılıyor"));
}
