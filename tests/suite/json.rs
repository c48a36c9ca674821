//! `tpdc check --message-format json`, used as a tool would use it.

use encoding_rs::WINDOWS_1254;
use libtest_mimic::Trial;
use serde_json::{Value, json};
use unicode_normalization::UnicodeNormalization;

use crate::scratch::{Outcome, Scratch};

const MISSPELT: &str = "! Çağrı’nın ödevi\nfonksiyon ana() {\n    sayaç tamsayı olsun.\n    sayaç <- 7.\n    \
    ekrana \"üçü\", sayac, \"şğ\", syaç yaz\n}\nbaşla ana().\n";

pub fn trials() -> Vec<Trial> {
    crate::trials![
        message_has_every_part,
        status_is_that_of_the_text_form,
        fixes_mend_a_file_however_it_was_saved,
        fixes_mend_slips_that_parse,
        mixed_encodings_give_lines_and_columns_only,
        every_message_of_a_long_line_is_given,
    ]
}

fn check(scratch: &Scratch, name: &str) -> (i32, Vec<Value>) {
    let outcome = scratch.tpdc(&["check", name, "--message-format", "json", "--lang", "en"]);
    assert_eq!(outcome.err, "");
    (outcome.status.unwrap(), outcome.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect())
}

fn message_has_every_part() {
    let scratch = Scratch::with("a.tpd", "başla 1.\r\nbaşla 2.\r\n");
    let (status, messages) = check(&scratch, "a.tpd");
    let [message] = &messages[..] else { panic!("{messages:#?}") };
    assert_eq!((status, &message["severity"], &message["file"]), (1, &json!("error"), &json!("a.tpd")));
    assert_eq!(message["span"]["start"], json!({"line": 2, "column": 1, "byte": 11}));
    assert_eq!(message["related"][0]["span"]["start"], json!({"line": 1, "column": 1, "byte": 0}));
    for words in [&message["code"], &message["message"], &message["help"], &message["related"][0]["message"]] {
        scratch.tpdc(&["check", "a.tpd", "--lang", "en"]).assert_fails(1, words.as_str().unwrap());
    }
}

fn status_is_that_of_the_text_form() {
    let scratch = Scratch::with("temiz.tpd", "başla 1.");
    assert_eq!(check(&scratch, "temiz.tpd"), (0, Vec::new()));
    scratch.write("uyarı.tpd", "fonksiyon f() { 1 + 2. } başla f().");
    let (status, messages) = check(&scratch, "uyarı.tpd");
    assert_eq!((status, &messages[0]["severity"]), (0, &json!("warning")));
    let (status, messages) = check(&scratch, "yok.tpd");
    assert_eq!((status, &messages[0]["code"], &messages[0]["span"]), (2, &json!("H910"), &Value::Null));
}

fn encoded(text: &str, encoding: &str) -> Vec<u8> {
    match encoding {
        "UTF-8" => text.into(),
        "UTF-16LE" => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        "UTF-16BE" => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => WINDOWS_1254.encode(text).0.into(),
    }
}

fn fixes_mend_a_file_however_it_was_saved() {
    for (text, encoding) in [
        (MISSPELT.to_owned(), "UTF-8"),
        (format!("\u{FEFF}{}", MISSPELT.replace('\n', "\r\n")), "UTF-8"),
        (MISSPELT.replace('\n', "\r").nfd().collect(), "UTF-8"),
        (format!("\u{FEFF}! 🙂\n{MISSPELT}"), "UTF-16LE"),
        (MISSPELT.nfd().collect(), "UTF-16BE"),
        (MISSPELT.replace('\n', "\r\n"), "windows-1254"),
    ] {
        let mut bytes = encoded(&text, encoding);
        // The names may be checked only once the syntax is right.
        for _ in 0..2 {
            for message in check(&Scratch::with("a.tpd", &bytes), "a.tpd").1.iter().rev() {
                for edit in message["fix"].as_array().unwrap().iter().rev() {
                    assert_eq!(edit["encoding"], encoding);
                    let [start, end] = ["start", "end"].map(|end| edit["span"][end]["byte"].as_u64().unwrap() as usize);
                    bytes.splice(start..end, encoded(edit["replacement"].as_str().unwrap(), encoding));
                }
            }
        }
        let outcome = Scratch::with("a.tpd", &bytes).tpdc(&["interpret", "a.tpd"]);
        assert_eq!(outcome, Outcome::printing("üçü7şğ7"), "{encoding}: {text:?}");
    }
}

fn fixes_mend_slips_that_parse() {
    for (commands, printed) in [
        ("x = x + 1. ekrana x yaz.", "4"),
        ("eğer x<-1 { yanlışsa: ekrana x yaz. }", "3"),
        ("eğer x <- 4 { yanlışsa: ekrana x yaz. }", "3"),
        ("ekrana x < 2 + 2 değil yaz.", "yanlış"),
        ("ekrana 1 < x < 3 yaz.", "yanlış"),
        ("ekrana x = 1 veya 3 yaz.", "doğru"),
        ("ekrana \"abc\"[0], x yaz.", "a3"),
        ("d kayıt { tamsayı a }[1] olsun. a @ d[1] <- x. ekrana a @ d[1] yaz.", "3"),
        ("ekrana dizi gerçel[2] (1,5, x + 0,25) yaz.", "(1.5, 3.25)"),
        ("ekrana x * 0,5 yaz.", "1.5"),
        ("print(x, true).", "3doğru"),
        ("fonksiyon iki(-> int) { 2 ver. } ekrana x yaz.", "3"),
        ("fonksiyon iki(-> tamsayı) { 2 ver. } ekrana x + iki yaz.", "5"),
    ] {
        // Each also lacks its `başla`.
        let mut text = format!("fonksiyon ana() {{ x tamsayı olsun. x <- 3. {commands} }}");
        let (_, messages) = check(&Scratch::with("a.tpd", &text), "a.tpd");
        let mut edits: Vec<_> = messages.iter().flat_map(|message| message["fix"].as_array().unwrap()).collect();
        let byte = |edit: &Value, end: &str| edit["span"][end]["byte"].as_u64().unwrap() as usize;
        edits.sort_by_key(|edit| byte(edit, "start"));
        for edit in edits.into_iter().rev() {
            text.replace_range(byte(edit, "start")..byte(edit, "end"), edit["replacement"].as_str().unwrap());
        }
        assert_eq!(Scratch::with("a.tpd", &text).tpdc(&["interpret", "a.tpd"]), Outcome::printing(printed), "{text}");
    }
}

fn mixed_encodings_give_lines_and_columns_only() {
    let bytes = [encoded("! ödev\n", "UTF-8"), encoded("başla yok.", "windows-1254")].concat();
    let (_, messages) = check(&Scratch::with("a.tpd", bytes), "a.tpd");
    assert_eq!(messages[0]["encoding"], Value::Null);
    assert_eq!(messages[0]["span"]["end"], json!({"line": 2, "column": 10, "byte": null}));
}

fn every_message_of_a_long_line_is_given() {
    let scratch = Scratch::with("a.tpd", format!("fonksiyon f() {{{} }} başla f().", " 'ş'.".repeat(5000)));
    let (_, messages) = check(&scratch, "a.tpd");
    assert_eq!(messages.len(), 5000);
    assert_eq!(messages[4999]["span"]["start"], json!({"line": 1, "column": 17 + 5 * 4999, "byte": 16 + 6 * 4999}));
}
