//! What the language server knows of the library's functions.

use libtest_mimic::Trial;
use serde_json::json;

use super::editor::Editor;

pub fn trials() -> Vec<Trial> {
    crate::trials![library_functions_are_explained_in_both_languages, a_declaration_hides_a_library_function]
}

fn library_functions_are_explained_in_both_languages() {
    for (language, words) in [("tr", ["rastgele", "sıra"]), ("en", ["random", "sort"])] {
        let mut editor = Editor::speaking(language, "");
        for ((typed, name), word) in [("rastg", "rastgele"), ("sirala", "sırala")].into_iter().zip(words) {
            let hover = editor.write(&format!("başla ‸{name}().")).ask("hover");
            let help = hover["contents"]["value"].as_str().unwrap();
            assert!(help.contains(&format!("{name}(")) && help.to_lowercase().contains(word), "{help}");

            let offers = editor.write(&format!("başla {typed}‸")).ask("completion");
            let offer = offers["items"].as_array().unwrap().iter().find(|item| item["label"] == name).unwrap();
            assert!(editor.edited(&json!([offer["textEdit"]])).starts_with(&format!("başla {name}")), "{offer}");
            assert!(offer["documentation"].to_string().to_lowercase().contains(word), "{offer}");
        }
    }
}

fn a_declaration_hides_a_library_function() {
    let mut editor = Editor::with("başla ‸ters(\"ab\").");
    assert_eq!(editor.ask("definition"), json!(null));
    assert!(editor.ask_with("rename", json!({ "newName": "düz" })).is_err());

    editor.write("fonksiyon ters(-> tamsayı) { 1 ver. }\nbaşla ters‸().");
    assert_eq!(editor.ask("definition")["range"]["start"], json!({ "line": 0, "character": 10 }));
    let offers = editor.ask("completion");
    assert_eq!(offers["items"].as_array().unwrap().iter().filter(|item| item["label"] == "ters").count(), 1);
}
