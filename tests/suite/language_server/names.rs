//! What the language server knows of names: completing, finding and renaming them.

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::editor::{Editor, URI};

const VARIABLE: u64 = 6;
const FIELD: u64 = 5;
const KEYWORD: u64 = 14;
const SNIPPET: u64 = 15;

pub fn trials() -> Vec<Trial> {
    crate::trials![
        keywords_complete_without_turkish_letters,
        completion_offers_what_is_visible,
        completion_offers_the_fields_of_the_record,
        definitions_and_references_follow_scopes,
        renaming_reaches_every_mention,
        renaming_refuses_what_would_break_the_program,
    ]
}

fn offers(editor: &mut Editor, kind: u64) -> Vec<Value> {
    editor.ask("completion")["items"].as_array().unwrap().iter().filter(|item| item["kind"] == kind).cloned().collect()
}

fn labels(marked: &str, kind: u64) -> String {
    let offers = offers(&mut Editor::with(marked), kind);
    let mut labels: Vec<_> = offers.iter().map(|item| item["label"].as_str().unwrap()).collect();
    labels.sort_unstable();
    labels.join(" ")
}

fn keywords_complete_without_turkish_letters() {
    for (typed, completed) in [("eger", "eğer"), ("EĞ", "eğer"), ("x oldukc", "x oldukça"), ("devam e", "devam et")]
    {
        let mut editor = Editor::with(&format!("fonksiyon ana() {{ {typed}‸"));
        let item = offers(&mut editor, KEYWORD).remove(0);
        assert!(item["filterText"].as_str().unwrap().starts_with(editor.at(&item["textEdit"]["range"])));
        assert_eq!(editor.edited(&json!([item["textEdit"]])), format!("fonksiyon ana() {{ {completed}"));
    }
    let snippet = offers(&mut Editor::with("fonksiyon ana() { icin‸ }"), SNIPPET).remove(0);
    assert_eq!(snippet["insertTextFormat"], 2);
    assert_eq!(snippet["textEdit"]["newText"], "${1:1} ile ${2:10} arasındaki ${3:i} için {\n\t$0\n}");
    for quiet in ["! e‸", "başla \"e‸\".", "başla \"e‸", "başla 1‸"] {
        assert_eq!(labels(quiet, KEYWORD), "");
    }
}

fn completion_offers_what_is_visible() {
    let start = "fonksiyon öteki(yazı uzak) { }\nfonksiyon ana(yazı söz) {\n    sayaç tamsayı olsun.\n    ";
    for (rest, expected) in [
        ("‸\n    sonra yazı olsun.\n}", "sayaç söz"),
        ("ekrana sayac‸\n}", "sayaç"),
        ("{ iç yazı olsun. }\n    ‸", "sayaç söz"),
        ("{ SÖZ yazı olsun. ‸ }\n}", "SÖZ sayaç"),
        ("1 ile 3 arasındaki i için {\n        ekrana ‸", "i sayaç söz"),
        ("eğer sayaç > {\n        iç yazı olsun.\n        ‸\n    }\n}", "iç sayaç söz"),
        ("fonksiyon iç(yazı kendi) { ‸ }\n}", "kendi"),
        ("\n}\n‸", ""),
    ] {
        assert_eq!(labels(&format!("{start}{rest}"), VARIABLE), expected, "{rest}");
    }
}

fn completion_offers_the_fields_of_the_record() {
    let start = "tür kişi kayıt {yazı ad, doğal yaş} olsun.\ntür yer kayıt {yazı adres, kişi sahip} olsun.\n\
                 fonksiyon f(kişi k, yer y, yer[] d) {\n    ekrana ";
    for (rest, expected) in [
        ("a‸ @ k yaz.", "ad"),
        ("‸ @ k", "ad yaş"),
        ("‸ @ sahip @ y", "ad yaş"),
        ("a‸ @ (d[1]) yaz.", "adres"),
        ("a‸", "ad adres"),
    ] {
        assert_eq!(labels(&format!("{start}{rest}\n}}"), FIELD), expected, "{rest}");
    }
}

fn definitions_and_references_follow_scopes() {
    let expected =
        "fonksiyon f(tamsayı «n») { { n yazı olsun. n <- \"\". } «N» + 1 + + . g(«n»). }\nfonksiyon g(tamsayı n) { }";
    let mut editor = Editor::with(&expected.replace("g(«n", "g(n‸").replace(['«', '»'], ""));
    for feature in ["references", "documentHighlight"] {
        let found = editor.ask(feature);
        assert_eq!(editor.marking(&found), expected);
    }
    let definition = editor.ask("definition");
    assert_eq!((&definition["uri"], &definition["range"]["start"]["character"]), (&json!(URI), &json!(20)));
    let uses = editor.ask_with("references", json!({ "context": { "includeDeclaration": false } })).unwrap();
    assert_eq!(uses.as_array().unwrap().len(), 2);
    assert_eq!(editor.write("başla ‸g().\nfonksiyon g() { }").ask("definition")["range"]["start"]["line"], 1);
    assert_eq!(editor.write("başla ‸boyu(\"\").").ask("definition"), Value::Null);
}

/// In each program, exactly the names between `«` and `»` change, whichever of them the cursor is on.
fn renaming_reaches_every_mention() {
    let mut editor = Editor::with("");
    for program in [
        "sabit tamsayı «ışık» = 1 olsun. tür t tamsayı[«Işık»] olsun. ! ışık\nbaşla [«IŞIK», \"ışık\"].",
        "fonksiyon f() { «i» yazı olsun. 1 ile boyu(«i») arasındaki i için ekrana i yaz. ekrana «İ»",
        "tür a kayıt {yazı «ad»} olsun. tür b kayıt {doğal ad} olsun.\n\
         fonksiyon f(a x, b y, yazı ad) { x <- kayıt {yazı «AD» = ad}. «ad» @ x <- «Ad» @ x + ad @ y. }",
        "başla «ad» @ (ilki([kayıt {yazı «ad»}, kayıt {doğal «ad»}])).",
    ] {
        let pieces: Vec<_> = program.split(['«', '»']).collect();
        let expected = pieces.iter().step_by(2).copied().collect::<Vec<_>>().join("yeni");
        for at in (1..pieces.len()).step_by(2) {
            editor.write(&format!("{}‸{}", pieces[..at].concat(), pieces[at..].concat()));
            assert_eq!(editor.ask("prepareRename")["placeholder"], pieces[at]);
            let edit = editor.ask_with("rename", json!({ "newName": "yeni" })).unwrap();
            assert_eq!(editor.edited(&edit["changes"][URI]), expected);
        }
    }
}

fn renaming_refuses_what_would_break_the_program() {
    let program =
        "sabit tamsayı üst = 1 olsun.\nfonksiyon f(gerçel ‸x, yazı boş) { { iç yazı olsun. ekrana x, üst yaz. } }";
    let mut editor = Editor::speaking("en", program);
    for (name, words) in [
        ("EĞER", "is a keyword"),
        ("iki söz", "cannot be a name"),
        ("2x", "cannot be a name"),
        ("", "cannot be a name"),
        ("x_", "would cause an error"),
        ("sayı", "would form a keyword"),
        ("BOŞ", "already in use"),
        ("iç", "already in use"),
        ("üst", "already in use"),
        ("boyu", "would cause an error"),
    ] {
        let refusal = editor.ask_with("rename", json!({ "newName": name })).unwrap_err();
        assert!(refusal.message.contains(words), "{name}: {refusal:?}");
    }
    assert!(editor.ask_with("rename", json!({ "newName": "X" })).is_ok());
    editor.write("tür t kayıt {yazı ‸a, yazı b} olsun.");
    assert!(editor.ask_with("rename", json!({ "newName": "B" })).is_err());
    for fixed in ["‸başla 1.", "başla ‸boyu(\"\").", "başla ‸yok."] {
        assert!(editor.write(fixed).ask_with("prepareRename", json!({})).is_err());
    }
}
