//! The structure of a function, as the language server gives it for a flowchart.

use libtest_mimic::Trial;
use serde_json::{Value, json};

use super::editor::Editor;

pub fn trials() -> Vec<Trial> {
    crate::trials![
        each_command_has_its_symbol,
        a_test_has_its_branches_under_the_right_answers,
        cases_become_comparisons,
        loops_say_which_answer_repeats,
        the_position_chooses_the_function,
        captions_know_their_places,
        what_cannot_be_charted_says_why,
    ]
}

/// Parts on one line, each as its kind, its text and what it holds.
fn spelled(parts: &Value) -> String {
    let text = |caption: &Value| caption["text"].as_str().unwrap().to_owned();
    let test = |part: &Value| format!("«{}» [{}]", text(&part["test"]), spelled(&part["body"]));
    let part = |part: &Value| match part["kind"].as_str().unwrap() {
        "decision" => {
            let cases: Vec<_> = part["cases"].as_array().unwrap().iter().map(test).collect();
            format!("if {} else [{}]", cases.join(" or "), spelled(&part["otherwise"]))
        }
        kind @ ("while" | "repeat" | "count") => format!("{kind} {} {}", part["repeatsOn"], test(part)),
        kind => format!("{kind} «{}»", text(&part["caption"])),
    };
    parts.as_array().unwrap().iter().map(part).collect::<Vec<_>>().join(" ")
}

fn answer(editor: &mut Editor, commands: &str) -> Value {
    editor.write(&format!("fonksiyon ana() {{‸ {commands} }}")).ask("flowchart")
}

#[track_caller]
fn assert_charts(expected: &[(&str, &str)]) {
    let mut editor = Editor::with("");
    for (commands, parts) in expected {
        assert_eq!(spelled(&answer(&mut editor, commands)["body"]), *parts, "{commands}");
    }
}

fn each_command_has_its_symbol() {
    assert_charts(&[
        ("a, b tamsayı olsun. tür T yazı olsun. fonksiyon iç() { çık. }", "step «a, b tamsayı olsun»"),
        ("a <- f(1). 2 -> a. a değişkenini 3 yap.", "step «a ← f(1)» step «2 → a» step «a ← 3»"),
        (
            "klavyeden a oku. { d dosyasına \"a  <- !\" yaz. }",
            "input «klavyeden a oku» output «d dosyasına \"a  <- !\" yaz»",
        ),
        ("f(1, ! bir\n    2).", "call «f(1, 2)»"),
        ("f(fonksiyon () { { çık. } }, kayıt {yazı ad}).", "call «f(fonksiyon () {…}, kayıt {yazı ad})»"),
        ("1 değerini\n ver. çık.", "return «1 değerini ver» return «çık»"),
        (&format!("{}.", "ğ".repeat(300)), &format!("step «{}…»", "ğ".repeat(200))),
    ]);
}

fn a_test_has_its_branches_under_the_right_answers() {
    assert_charts(&[
        ("eğer a { doğruysa: f(). }", "if «a» [call «f()»] else []"),
        ("eğer a { yanlışsa: f(). }", "if «a» [] else [call «f()»]"),
        ("eğer a { yanlışsa: f(). değilse: g(). }", "if «a» [call «g()»] else [call «f()»]"),
        ("eğer a { doğruysa: f(). yanlışsa: g(). }", "if «a» [call «f()»] else [call «g()»]"),
    ]);
}

fn cases_become_comparisons() {
    assert_charts(&[
        (
            "eğer a + 1 { 1 ise: f(). < 0 ise: {} değilse: g(). 5 ise: h(). }",
            "if «a + 1 = 1» [call «f()»] or «a + 1 < 0» [] else [call «g()»]",
        ),
        ("eğer a ve b { c ise: {} yanlışsa: {} }", "if «(a ve b) = c» [] or «(a ve b) = yanlış» [] else []"),
        ("eğer zar() { 6 ise: {} }", "if «zar() = 6» [] else []"),
        ("eğer zar() { 6 ise: {} > 3 ise: {} }", "call «zar()» if «= 6» [] or «> 3» [] else []"),
        ("eğer a { değilse: f(). }", "step «a» call «f()»"),
    ]);
}

fn loops_say_which_answer_repeats() {
    assert_charts(&[
        ("a < 3 oldukça bırak.", "while true «a < 3» [break «bırak»]"),
        ("a yanlış oldukça {}", "while false «a» []"),
        ("{ devam et. } ta ki a olana kadar.", "repeat false «a» [continue «devam et»]"),
        ("f() ta ki a yanlış olana kadar.", "repeat true «a» [call «f()»]"),
        ("1 ile n - 1 arasındaki i için f(i).", "count true «i = 1, n - 1» [call «f(i)»]"),
    ]);
}

fn the_position_chooses_the_function() {
    let text = "①! Açıklama.
        fonksiyon ilk(tamsayı a, yazı b) {②}③
        fonksiyon ana() {
            fonksiyon iç() { ④çık. }⑤
            ⑥fonksiyon (tamsayı n) { ⑦çık. }(1).
        }
        ⑧başla ana().
        sabit tamsayı s = 1 olsun.";
    let places = ['①', '②', '③', '④', '⑤', '⑥', '⑦', '⑧'];
    let mut editor = Editor::with("");
    let charts = places.map(|place| editor.write(&text.replace(place, "‸").replace(places, "")).ask("flowchart"));
    let headings = charts.each_ref().map(|chart| chart["heading"]["text"].as_str().unwrap());
    assert_eq!(headings, ["ana()", "ilk(a, b)", "ilk(a, b)", "iç()", "ana()", "ana()", "fonksiyon(n)", ""]);
    assert_eq!(charts[7]["name"], "başla");
    assert_eq!(spelled(&charts[7]["body"]), "step «sabit tamsayı s = 1 olsun» call «ana()»");
}

fn captions_know_their_places() {
    let mut editor = Editor::with("");
    let chart = answer(&mut editor, "f(\"😀\").\r\neğer ş { 1 ise: {} 2 ise: {} } 1 ile 2 arasındaki i için {}");
    let (body, cases) = (&chart["body"], &chart["body"][1]["cases"]);
    let captions = [&chart["heading"], &body[0]["caption"], &cases[0]["test"], &cases[1]["test"], &body[2]["test"]];
    assert_eq!(
        captions.map(|caption| editor.at(&caption["range"])),
        ["ana", "f(\"😀\").", "eğer ş { 1 ise:", "2 ise:", "1 ile 2 arasındaki i"]
    );
    assert_eq!(editor.at(&chart["end"]), "}");
}

fn what_cannot_be_charted_says_why() {
    let mut editor = Editor::with("! Henüz boş.");
    assert_eq!(editor.ask("flowchart"), json!({ "status": "empty" }));
    for broken in ["a <- .", "bırak.", "doğruysa: f().", "eğer a { doğruysa: f(). g(). }"] {
        assert_eq!(answer(&mut editor, broken), json!({ "status": "broken" }), "{broken}");
    }
    let too_large = json!({ "status": "too-large", "mostShapes": 200, "mostLevels": 20 });
    let nested = |levels| "eğer a { doğruysa: ".repeat(levels) + "f()." + &"}".repeat(levels);
    for (largest, larger) in [("f().".repeat(200), "f().".repeat(201)), (nested(20), nested(21))] {
        assert_eq!(answer(&mut editor, &largest)["status"], "chart");
        assert_eq!(answer(&mut editor, &larger), too_large);
    }
    let document = json!({ "uri": "file:///a.tup", "text": "Programı başlat.\nProgramı bitir." });
    editor.notify("textDocument/didOpen", json!({ "textDocument": document }));
    editor.published();
    let parameters = json!({ "textDocument": document, "position": { "line": 0, "character": 0 } });
    assert_eq!(editor.request("textDocument/flowchart", parameters).unwrap(), json!({ "status": "unsupported" }));
}
