//! Plays the editor: it runs `tpdc lsp` with one open document, in which a test marks the cursor with `‸`.

use std::io::{BufReader, Write};
use std::process::{Child, ChildStdout, Stdio};

use lsp_server::{Message, ResponseError};
use serde_json::{Value, json};

use crate::scratch::Scratch;

pub const URI: &str = "file:///okul/ödev.tpd";
const CURSOR: char = '‸';

pub struct Editor {
    pub server: Child,
    pub replies: BufReader<ChildStdout>,
    pub capabilities: Value,
    pub text: String,
    pub diagnostics: Value,
    cursor: Value,
    version: i64,
    _folder: Scratch,
}

impl Editor {
    pub fn with(marked: &str) -> Self {
        Self::speaking("tr", marked)
    }

    pub fn speaking(language: &str, marked: &str) -> Self {
        let folder = Scratch::with("boş.txt", "");
        let mut command = folder.tpdc_command(&["lsp", "--stdio", "--lang", language]);
        let mut server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(server.stdout.take().unwrap());
        let [capabilities, diagnostics, cursor] = Default::default();
        let text = String::new();
        let mut editor = Self { server, replies, capabilities, text, diagnostics, cursor, version: 0, _folder: folder };
        editor.capabilities =
            editor.request("initialize", json!({ "capabilities": {} })).unwrap()["capabilities"].take();
        editor.notify("initialized", json!({}));
        editor.write(marked);
        editor
    }

    /// Replaces the text, and waits for its diagnostics.
    pub fn write(&mut self, marked: &str) -> &mut Self {
        let before = marked.split(CURSOR).next().unwrap();
        let character = before.rsplit('\n').next().unwrap().encode_utf16().count();
        self.cursor = json!({ "line": before.matches('\n').count(), "character": character });
        self.text = marked.replace(CURSOR, "");
        self.version += 1;
        let mut parameters = json!({ "textDocument": { "uri": URI, "version": self.version } });
        if self.version == 1 {
            parameters["textDocument"]["text"] = json!(self.text);
            self.notify("textDocument/didOpen", parameters);
        } else {
            parameters["contentChanges"] = json!([{ "text": self.text }]);
            self.notify("textDocument/didChange", parameters);
        }
        let mut published = self.published();
        assert_eq!((&published["uri"], &published["version"]), (&json!(URI), &json!(self.version)));
        self.diagnostics = published["diagnostics"].take();
        self
    }

    pub fn published(&mut self) -> Value {
        match Message::read(&mut self.replies).unwrap() {
            Some(Message::Notification(it)) if it.method == "textDocument/publishDiagnostics" => it.params,
            other => panic!("{other:?}"),
        }
    }

    pub fn send(&mut self, body: &str) {
        write!(self.server.stdin.as_ref().unwrap(), "Content-Length: {}\r\n\r\n{body}", body.len()).unwrap();
    }

    pub fn notify(&mut self, method: &str, parameters: Value) {
        self.send(&json!({ "jsonrpc": "2.0", "method": method, "params": parameters }).to_string());
    }

    pub fn request(&mut self, method: &str, parameters: Value) -> Result<Value, ResponseError> {
        self.send(&json!({ "jsonrpc": "2.0", "id": 1, "method": method, "params": parameters }).to_string());
        match Message::read(&mut self.replies).unwrap() {
            Some(Message::Response(response)) => response.response_result,
            other => panic!("{other:?}"),
        }
    }

    /// A request about the document and the cursor.
    pub fn ask_with(&mut self, feature: &str, mut parameters: Value) -> Result<Value, ResponseError> {
        parameters["textDocument"] = json!({ "uri": URI });
        parameters["range"] = json!({ "start": self.cursor, "end": self.cursor });
        parameters.as_object_mut().unwrap().entry("position").or_insert(self.cursor.clone());
        self.request(&format!("textDocument/{feature}"), parameters)
    }

    pub fn ask(&mut self, feature: &str) -> Value {
        self.ask_with(feature, json!({})).unwrap()
    }

    pub fn offset(&self, position: &Value) -> usize {
        let [line, character] = ["line", "character"].map(|name| position[name].as_u64().unwrap() as usize);
        let start: usize = self.text.split_inclusive('\n').take(line).map(str::len).sum();
        let units: Vec<_> = self.text[start..].encode_utf16().take(character).collect();
        start + String::from_utf16(&units).unwrap().len()
    }

    pub fn at(&self, range: &Value) -> &str {
        &self.text[self.offset(&range["start"])..self.offset(&range["end"])]
    }

    pub fn edited(&self, edits: &Value) -> String {
        let mut edits: Vec<_> = edits.as_array().unwrap().iter().collect();
        edits.sort_by_key(|edit| self.offset(&edit["range"]["start"]));
        edits.iter().rfold(self.text.clone(), |mut text, edit| {
            let [start, end] = ["start", "end"].map(|side| self.offset(&edit["range"][side]));
            text.replace_range(start..end, edit["newText"].as_str().unwrap());
            text
        })
    }

    /// The text with the range of each of `places` between `«` and `»`.
    pub fn marking(&self, places: &Value) -> String {
        let marked = |it: &Value| json!({ "range": it["range"], "newText": format!("«{}»", self.at(&it["range"])) });
        self.edited(&places.as_array().unwrap().iter().map(marked).collect())
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        // Waiting closes the server's input first, which ends it.
        self.server.wait().unwrap();
    }
}
