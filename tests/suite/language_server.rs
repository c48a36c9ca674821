//! `tpdc lsp` as an editor meets it: diagnostics, help and colours, and what it does with bad messages.

mod editor;
mod flowchart;
mod library;
mod names;
mod used_files;

use std::fs;
use std::io::{BufRead, Read, Write};

use libtest_mimic::Trial;
use serde_json::{Value, json};

use self::editor::{Editor, URI};
use crate::scratch::repository;

const FEATURES: &[&str] = &[
    "codeAction",
    "completion",
    "formatting",
    "hover",
    "definition",
    "references",
    "documentHighlight",
    "prepareRename",
    "rename",
    "documentSymbol",
    "semanticTokens/full",
    "flowchart",
];

pub fn trials() -> Vec<Trial> {
    let mut trials = crate::trials![
        diagnostics_follow_the_typing,
        places_are_right_in_every_form_of_text,
        hover_explains_in_both_languages,
        symbols_nest,
        formatting_keeps_line_ends_and_spares_broken_programs,
        tokens_have_their_meanings,
        bad_messages_are_answered,
        a_session_ends_as_the_protocol_says,
        every_half_of_a_program_is_served,
    ];
    trials
        .extend([names::trials(), library::trials(), used_files::trials(), flowchart::trials()].into_iter().flatten());
    trials
}

fn diagnostics_follow_the_typing() {
    let mut editor = Editor::with("sabit tamsayı toplam = 1 olsun.\nbaşla top‸alm.");
    let found = editor.diagnostics[0].clone();
    assert_eq!((editor.at(&found["range"]), &found["severity"]), ("topalm", &json!(1)));
    let [code, text, help] =
        [&found["code"], &found["data"]["text"], &found["data"]["help"]].map(|it| it.as_str().unwrap());
    assert!(code.starts_with("H2"));
    assert_eq!(found["message"], format!("{text}\n{help}"));
    let action = editor.ask("codeAction")[0].take();
    assert_eq!(action["title"], "Değiştir: topalm → toplam");
    assert_eq!(action["edit"]["changes"][URI], found["data"]["fix"]);
    let mended = editor.edited(&found["data"]["fix"]);
    assert_eq!(editor.write(&mended).diagnostics, json!([]));
    assert_eq!(editor.write("fonksiyon ana() { 1 + 2. }\nbaşla ana().").diagnostics[0]["severity"], 2);
    editor.notify("textDocument/didClose", json!({ "textDocument": { "uri": URI } }));
    assert_eq!(editor.published()["diagnostics"], json!([]));
    assert_eq!(editor.ask("hover"), Value::Null);
}

fn places_are_right_in_every_form_of_text() {
    let plain = "sabit yazı «çiğ» = \"😀\" olsun. ! 😀\nbaşla \"ğ😀\" + «çiğ» + «ÇİĞ».\n";
    let decomposed = plain.replace('ç', "c\u{327}").replace('ğ', "g\u{306}").replace('İ', "I\u{307}");
    for form in [plain.to_owned(), plain.replace('\n', "\r\n"), format!("\u{FEFF}{plain}"), decomposed] {
        let mut editor = Editor::with(&form.replacen("+ «", "+ ‸", 1).replace(['«', '»'], ""));
        let references = editor.ask("references");
        assert_eq!((editor.marking(&references), &editor.diagnostics), (form, &json!([])));
    }
    let editor = Editor::with("fonksiyon ana() {\r\n}\r\n");
    assert_eq!(editor.edited(&editor.diagnostics[0]["data"]["fix"]), "fonksiyon ana() {\r\n}\r\n\r\nbaşla ana().\r\n");
}

fn hover_explains_in_both_languages() {
    let program =
        "tür not doğal olsun.\nfonksiyon f(not n -> gerçel) {\n    eğer n { 0 ise: 1 ver. }\n    karekök(n) ver.\n}";
    for (language, word, expected) in [
        ("tr", "n) ver", "```tpd\nnot n\n```\n\nParametre; türü: `doğal`"),
        ("en", "n) ver", "Parameter of type `doğal`"),
        ("tr", "f(", "fonksiyon f(not n -> gerçel)\n"),
        ("tr", "not n", "tür not doğal olsun."),
        ("tr", "eğer", "ilk durumun komutunu"),
        ("en", "eğer", "the first case that matches"),
        ("tr", "karekök", "karekökünü verir"),
        ("en", "karekök", "square root"),
    ] {
        let hover = Editor::speaking(language, &program.replace(word, &format!("‸{word}"))).ask("hover");
        assert!(hover["contents"]["value"].as_str().unwrap().contains(expected), "{hover}");
    }
    assert_eq!(Editor::with("! e‸ğer").ask("hover"), Value::Null);
}

fn formatting_keeps_line_ends_and_spares_broken_programs() {
    let mut editor = Editor::with("! 😀\r\nfonksiyon ana() {\r\nekrana 1+2 yaz.\r\n}\r\n\r\nbaşla ana().\r\n");
    let edits = editor.ask("formatting");
    let formatted = editor.edited(&edits);
    assert_eq!(formatted, editor.text.replace("ekrana 1+2", "    ekrana 1 + 2"));
    assert_eq!(editor.at(&edits[0]["range"]), "ekrana 1+2 yaz.\r\n");
    assert_eq!(editor.write(&formatted).ask("formatting"), json!([]));
    assert_eq!(editor.write("başla  1 +").ask("formatting"), Value::Null);
}

fn symbols_nest() {
    fn sketch(editor: &Editor, symbols: &Value) -> String {
        let each = symbols.as_array().unwrap().iter().map(|symbol| {
            assert_eq!(symbol["name"], editor.at(&symbol["selectionRange"]));
            format!("{}:{}({})", symbol["name"].as_str().unwrap(), symbol["kind"], sketch(editor, &symbol["children"]))
        });
        each.collect::<Vec<_>>().join(" ").replace("()", "")
    }
    let mut editor = Editor::with(
        "sabit tamsayı n = 1 olsun.\ntür nokta kayıt {gerçel x} olsun.\n\
         fonksiyon f(yazı s) {\n a, b nokta olsun.\n a <- kayıt {gerçel x = 1}.\n fonksiyon iç() { }\n ekrana",
    );
    let symbols = editor.ask("documentSymbol");
    assert_eq!(sketch(&editor, &symbols), "n:14 nokta:23(x:8) f:12(s:13 a:13 b:13 iç:12)");
}

fn tokens_have_their_meanings() {
    let mut editor = Editor::with("sabit gerçel\n sayı π = 3.1 olsun. ! 😀\nfonksiyon f(yazı s) { boyu(s) + π + \"😀ş");
    let legend = editor.capabilities["semanticTokensProvider"]["legend"].clone();
    let data: Vec<usize> = serde_json::from_value(editor.ask("semanticTokens/full")["data"].take()).unwrap();
    let (mut line, mut start, mut tokens) = (0, 0, Vec::new());
    for &[down, right, length, ty, modifiers] in data.as_chunks().0 {
        (line, start) = (line + down, if down == 0 { start + right } else { right });
        let [from, to] = [start, start + length].map(|character| json!({ "line": line, "character": character }));
        let text = editor.at(&json!({ "start": from, "end": to })).trim();
        tokens.push(format!("{text}={}{modifiers}", legend["tokenTypes"][ty].as_str().unwrap()));
    }
    assert_eq!(legend["tokenModifiers"], json!(["declaration", "readonly", "defaultLibrary"]));
    assert_eq!(
        tokens.join(" "),
        "sabit=keyword0 gerçel=type0 sayı=type0 π=variable3 ==operator0 3.1=number0 olsun=keyword0 ! 😀=comment0 \
         fonksiyon=keyword0 f=function1 yazı=type0 s=parameter1 boyu=function4 s=parameter0 +=operator0 π=variable2 \
         +=operator0 \"😀ş=string0"
    );
}

fn bad_messages_are_answered() {
    let mut editor = Editor::with("başla ‸\"😀\".");
    for (body, code) in [("{", -32700), ("[]", -32600), (r#"{"id": 7}"#, -32600)] {
        editor.server.stdin.as_ref().unwrap().write_all(b"no header\n").unwrap();
        editor.send(body);
        let headers: Vec<_> = editor.replies.by_ref().lines().take(2).map(Result::unwrap).collect();
        let mut reply = vec![0; headers[0].split(' ').nth(1).unwrap().parse().unwrap()];
        editor.replies.read_exact(&mut reply).unwrap();
        assert_eq!(serde_json::from_slice::<Value>(&reply).unwrap()["error"]["code"], code);
    }
    editor.notify("textDocument/didChange", json!({ "textDocument": { "uri": URI }, "contentChanges": 3 }));
    assert_eq!(editor.request("textDocument/teleport", json!({})).unwrap_err().code, -32601);
    assert_eq!(editor.request("textDocument/hover", json!(5)).unwrap_err().code, -32602);
    assert_eq!(editor.ask_with("hover", json!({ "position": { "line": -1 } })).unwrap_err().code, -32602);
    for (line, character) in [(0, 8), (0, u32::MAX), (u32::MAX, 0)] {
        let position = json!({ "line": line, "character": character });
        for feature in FEATURES {
            let answer = editor.ask_with(feature, json!({ "position": position, "newName": "a" }));
            assert_eq!(answer.is_ok(), *feature != "rename", "{feature}: {answer:?}");
        }
    }
    let half_an_emoji = r#"{"uri": "a.tpd", "text": "başla \"\ud83d\ud83d\ude00\" + yok."}"#;
    editor.send(&format!(r#"{{"method": "textDocument/didOpen", "params": {{"textDocument": {half_an_emoji}}}}}"#));
    assert_eq!(editor.published()["diagnostics"][0]["range"]["start"]["character"], 14);
}

fn a_session_ends_as_the_protocol_says() {
    let mut editor = Editor::with("");
    assert_eq!(editor.request("shutdown", Value::Null).unwrap(), Value::Null);
    assert_eq!(editor.ask_with("hover", json!({})).unwrap_err().code, -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.replies.read(&mut [0]).unwrap(), 0);
    assert_eq!(editor.server.wait().unwrap().code(), Some(0));
    assert_eq!(Editor::with("").server.wait().unwrap().code(), Some(1));
}

/// Each example is cut short at several places, and also has a piece cut out there.
fn every_half_of_a_program_is_served() {
    let mut editor = Editor::with("");
    let examples = fs::read_dir(repository().join("examples")).unwrap().map(|entry| entry.unwrap().path());
    for path in examples.filter(|path| path.extension().is_some_and(|extension| extension == "tpd")) {
        let program = fs::read_to_string(&path).unwrap();
        for cut in (1..8).map(|eighth| program.floor_char_boundary(program.len() * eighth / 8)) {
            for rest in ["", &program[program.floor_char_boundary(cut + 9)..]] {
                editor.write(&format!("{}‸{rest}", &program[..cut]));
                assert_ne!(editor.diagnostics[0]["code"], "H999", "{}", editor.text);
                for feature in FEATURES {
                    let refusal = editor.ask_with(feature, json!({ "newName": "yeni" })).err();
                    assert!(refusal.is_none_or(|it| it.code == -32803), "{feature}: {}", editor.text);
                }
            }
        }
    }
}
